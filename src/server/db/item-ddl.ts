import { sql } from "kysely";
import type { Collection, Field } from "../../domain/collection.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import type { Db, Sql } from "./dialect.ts";
import { columnName, columnNames, orderColumnName, tableName, tableOf } from "./item-table.ts";

export async function createItemTable({ kysely, dialect }: Db, collection: Collection): Promise<void> {
  const text = sql.raw(dialect.columnTypes.text);
  const timestamp = sql.raw(dialect.columnTypes.timestamp);
  await sql`create table ${tableOf(collection)} (
    id ${text} not null constraint ${sql.id(`pk_${collection.id}`)} primary key,
    created_at ${timestamp} not null, updated_at ${timestamp} not null, owner_id ${text}
  ) ${sql.raw(dialect.tableSuffix)}`.execute(kysely);
}

export async function lockItemTable({ kysely, dialect }: Db, collection: Collection): Promise<void> {
  await dialect.lockTable(kysely, tableName(collection));
}

export async function renameItemTable({ kysely }: Db, from: Collection, to: Collection): Promise<void> {
  await sql`alter table ${tableOf(from)} rename to ${tableOf(to)}`.execute(kysely);
}

export async function dropItemTable({ kysely }: Db, collection: Collection): Promise<void> {
  await sql`drop table ${tableOf(collection)}`.execute(kysely);
}

export async function addColumns({ kysely, dialect }: Db, collection: Collection, field: Field): Promise<void> {
  const type = sql.raw(dialect.columnTypes[typeOf(field).storage]);
  // The items service carries out `onDelete`, so that each row it touches gets an event. The key is the backstop.
  const reference = field.to
    ? sql`references ${tableOf({ slug: field.to })} (id) deferrable initially deferred`
    : sql``;
  for (const name of columnNames(field)) {
    await sql`alter table ${tableOf(collection)} add column ${sql.id(name)} ${type} ${reference}`.execute(kysely);
  }
}

export async function dropColumns({ kysely }: Db, collection: Collection, field: Field): Promise<void> {
  for (const name of columnNames(field)) {
    await sql`alter table ${tableOf(collection)} drop column ${sql.id(name)}`.execute(kysely);
  }
}

export async function renameColumns({ kysely }: Db, collection: Collection, field: Field, name: string): Promise<void> {
  const renamed = columnNames({ ...field, name });
  for (const [at, from] of columnNames(field).entries()) {
    const to = sql.id(renamed[at] ?? from);
    await sql`alter table ${tableOf(collection)} rename column ${sql.id(from)} to ${to}`.execute(kysely);
  }
}

interface Index {
  unique?: boolean;
  columns: Sql;
}

/** The indexes that a definition calls for. Their names hold no slug or field name, so a rename leaves them be. */
function indexesOf({ dialect }: Db, collection: Collection): Map<string, Index> {
  const indexes = new Map<string, Index>();
  const add = (name: string, index: Index): unknown => indexes.set(`ix_${collection.id}_${name}`, index);
  add("newest", { columns: sql`created_at desc, id` });
  if (collection.ownerScoped) add("owner", { columns: sql`owner_id, created_at desc, id` });
  for (const field of collection.fields) {
    const order = sql.id(orderColumnName(field));
    if (field.unique) add(`${field.key}_unique`, { unique: true, columns: sql.id(columnName(field)) });
    if (field.to) add(`${field.key}_related`, { columns: sql`${order}, created_at desc, id` });
    if (!field.indexed) continue;
    // Nulls come last and ids ascend in both directions, so one index read backwards cannot serve the other.
    add(`${field.key}_asc`, { columns: sql`${order}, id` });
    add(`${field.key}_desc`, { columns: sql`${order} ${sql.raw(dialect.descendingIndex)}, id` });
  }
  return indexes;
}

/** Takes a table from the indexes of one definition to those of another; `from` is undefined for a new table. */
export async function syncIndexes(db: Db, from: Collection | undefined, to: Collection): Promise<void> {
  const present = from ? indexesOf(db, from) : new Map<string, Index>();
  const wanted = indexesOf(db, to);
  for (const name of present.keys()) {
    if (!wanted.has(name)) await sql`drop index ${sql.id(name)}`.execute(db.kysely);
  }
  for (const [name, { unique, columns }] of wanted) {
    if (present.has(name)) continue;
    const kind = unique ? sql`unique index` : sql`index`;
    await sql`create ${kind} ${sql.id(name)} on ${tableOf(to)} (${columns})`.execute(db.kysely);
  }
}
