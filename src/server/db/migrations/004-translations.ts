import { sql } from "kysely";
import type { Db } from "../dialect.ts";
import { createIndex, createTable } from "./statements.ts";

export async function translations(trx: Db): Promise<void> {
  await createTable(
    trx,
    "i18n_strings",
    {
      key: "text not null",
      locale: "text not null",
      value: "text not null",
      formerSource: "text",
      revision: "integer not null",
    },
    'primary key ("key", "locale")',
  );
  await createIndex(trx, "i18n_strings", "revision");
  await createTable(trx, "i18n_state", { id: "integer primary key", revision: "integer not null" });
  await sql`insert into i18n_state (id, revision) values (1, 0)`.execute(trx.kysely);
}
