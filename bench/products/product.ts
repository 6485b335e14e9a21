import type { Page } from "playwright";
import type { WebSocket } from "ws";
import type { Call, Caller } from "../load.ts";
import type { ServerProcess } from "../server-process.ts";

/** One side of the comparison, filled with the workload. */
export interface Product extends Caller {
  name: string;
  calls: Record<"get" | "list" | "graphql" | "create", Call>;
  /** Absent for a server that someone else has started. */
  process?: ServerProcess;
  restart?(): Promise<ServerProcess>;
  /** Resolves once new posts will be sent on the socket. */
  subscribe(): Promise<WebSocket>;
  signIn(page: Page, origin: string): Promise<void>;
  listPath: string;
  close(): Promise<void>;
}
