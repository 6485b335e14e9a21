import type { Db } from "../dialect.ts";
import { belongsTo, createIndex, createTable } from "./statements.ts";

const text = "text not null";
const integer = "integer not null";

const automation = {
  id: "text primary key",
  name: text,
  enabled: integer,
  createdAt: text,
  cursor: "bigint not null",
  leasedBy: text,
  leasedUntil: text,
} as const;

const logged = {
  id: "text primary key",
  // A deleted collection's rows live on here no more than in the change log.
  collectionId: "text references dragoman_collections (id) on delete cascade",
  rowId: "text",
  createdAt: text,
  status: text,
  event: text,
} as const;

export async function automations(trx: Db): Promise<void> {
  await createTable(trx, "dragoman_webhooks", {
    ...automation,
    url: text,
    events: text,
    secret: text,
    formerSecret: "text",
    formerSecretUntil: "text",
  });
  await createTable(trx, "dragoman_deliveries", {
    ...logged,
    automationId: belongsTo("dragoman_webhooks"),
    dueAt: "text",
    failures: integer,
    attempts: text,
    body: "text",
  });
  await createTable(trx, "dragoman_flows", { ...automation, trigger: text, steps: text, nextRunAt: "text" });
  await createTable(trx, "dragoman_flow_runs", {
    ...logged,
    automationId: belongsTo("dragoman_flows"),
    userId: "text references dragoman_users (id) on delete set null",
    depth: integer,
    cursor: "bigint not null",
    revision: integer,
    problems: text,
    steps: text,
    entry: "text",
  });
  for (const table of ["dragoman_deliveries", "dragoman_flow_runs"]) {
    await createIndex(trx, table, "automationId", "id");
    await createIndex(trx, table, "automationId", "status", "id");
  }
  await createIndex(trx, "dragoman_deliveries", "automationId", "dueAt", "id");
}
