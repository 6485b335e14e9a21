import { sql } from "kysely";
import type { TranslationEntry } from "../../domain/wire/translations.ts";
import type { Db, Sql } from "../db/dialect.ts";
import { insertValues } from "../db/item-writes.ts";

function keyIsIn({ dialect }: Db, keys: readonly string[]): Sql<boolean> {
  return dialect.isIn(sql.id("key"), keys, "text") as Sql<boolean>;
}

export async function readRevision({ kysely }: Db): Promise<number> {
  return (await kysely.selectFrom("i18n_state").select("revision").executeTakeFirstOrThrow()).revision;
}

/** Also makes other writers wait until the transaction ends, so that revisions follow commit order. */
export async function claimRevision({ kysely }: Db): Promise<number> {
  const { revision } = await kysely
    .updateTable("i18n_state")
    .set((column) => ({ revision: column("revision", "+", 1) }))
    .returning("revision")
    .executeTakeFirstOrThrow();
  return revision;
}

export async function countKeys({ kysely }: Db): Promise<number> {
  const { count } = await kysely
    .selectFrom("i18n_strings")
    .select(({ fn }) => fn.count("key").distinct().as("count"))
    .executeTakeFirstOrThrow();
  return Number(count);
}

interface Selection {
  keys?: readonly string[];
  locales?: readonly string[];
  /** A revision. */
  since?: number;
}

/** In the order of their keys. */
export async function readEntries(db: Db, { keys, locales, since }: Selection = {}): Promise<TranslationEntry[]> {
  let query = db.kysely.selectFrom("i18n_strings").select(["key", "locale", "value", "formerSource"]);
  if (keys) query = query.where(keyIsIn(db, keys));
  if (locales) query = query.where("locale", "in", locales);
  if (since !== undefined) query = query.where("revision", ">", since);
  const entries: TranslationEntry[] = [];
  for (const { key, locale, value, formerSource } of await query.orderBy("key").orderBy("locale").execute()) {
    let entry = entries.at(-1);
    if (entry?.key !== key) entries.push((entry = { key, texts: {} }));
    entry.texts[locale] = formerSource === null ? { value } : { value, formerSource };
  }
  return entries;
}

export async function deleteKeys(trx: Db, keys: readonly string[]): Promise<void> {
  await trx.kysely.deleteFrom("i18n_strings").where(keyIsIn(trx, keys)).execute();
}

/** Stores each entry whole, so that all its languages carry the revision. An entry without texts is deleted. */
export async function replaceEntries(trx: Db, entries: readonly TranslationEntry[], revision: number): Promise<void> {
  await deleteKeys(
    trx,
    entries.map(({ key }) => key),
  );
  const rows = entries.flatMap(({ key, texts }) =>
    Object.entries(texts).map(([locale, { value, formerSource }]) => [
      key,
      locale,
      value,
      formerSource ?? null,
      revision,
    ]),
  );
  await insertValues(trx, "i18n_strings", ["key", "locale", "value", "formerSource", "revision"], rows);
}
