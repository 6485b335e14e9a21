/** How we tell better-auth the client's address. It is always overwritten, so no caller can set it. */
export const CLIENT_ADDRESS_HEADER = "x-dragoman-client-address";

/** What we use of better-auth. */
export interface Sessions {
  handle(request: Request): Promise<Response>;
  sessionIdOf(cookie: string): Promise<string | undefined>;
}

/** better-auth is large, and a server that only sees API keys never needs it. */
export type LoadSessions = () => Promise<Sessions>;
