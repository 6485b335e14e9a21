/** A path within the admin, or undefined. A link to the sign-in page must not be able to send people elsewhere. */
export function localPath(value: unknown): string | undefined {
  return typeof value === "string" && /^\/(?![/\\])\P{Cc}*$/u.test(value) ? value : undefined;
}
