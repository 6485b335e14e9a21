import type { Core } from "../core.ts";
import type { Guard } from "./outbound/guard.ts";
import type { Outbound } from "./outbound/outbound.ts";

/** What the routes of webhooks and flows work with. */
export interface Services {
  core: Core;
  guard: Guard;
  outbound: () => Promise<Outbound>;
  /** Tells every node that a definition has changed or that work is waiting. */
  announce: () => void;
}
