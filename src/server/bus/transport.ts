/** Carries text between nodes, and reconnects by itself. */
export interface Transport {
  send(message: string): Promise<void>;
  close(): Promise<void>;
}

export interface TransportEvents {
  receive(message: string): void;
  /** Called once for each loss of the connection. */
  warn(error: unknown): void;
}

/** Resolves after the first attempt to connect, whatever its outcome: a node works without the others. */
export type Connect = (events: TransportEvents) => Promise<Transport>;

export const CHANNEL = "dragoman";
