import type { Json } from "../../../../domain/collection.ts";
import type { StepResult } from "../../../../domain/wire/flows.ts";
import type { Core } from "../../../core.ts";
import type { Db } from "../../../db/dialect.ts";
import type { Items } from "../../../items/items.ts";
import type { Outbound } from "../../outbound/outbound.ts";
import type { RunFacts } from "../run-values.ts";
import type { StoredRun } from "../stored-flows.ts";

export type StepOutcome = Omit<StepResult, "key" | "type" | "ms">;

/** Each step ends by calling `record`, in the transaction of its own write if it has one, or by throwing. */
export interface StepContext {
  core: Core;
  outbound: Outbound;
  /** Acts as the server, in the flow's name. */
  items: Items;
  run: StoredRun;
  facts: RunFacts;
  read(this: void, path: string): Json;
  record(this: void, outcome: StepOutcome, trx?: Db): Promise<void>;
}
