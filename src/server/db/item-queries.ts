import { type CompiledQuery, sql } from "kysely";
import { type Attribute, attributesOf, type Collection, ID, type Json, type Row } from "../../domain/collection.ts";
import { ALWAYS, type Filter, NEVER, oneOf } from "../../domain/filter/filter.ts";
import type { SortKey } from "../../domain/filter/parse-sort.ts";
import type { Path } from "../../domain/filter/scope.ts";
import { searchWords } from "../../domain/filter/search.ts";
import type { Db, RowStatement, Sql } from "./dialect.ts";
import { FilterSql } from "./filter-sql.ts";
import { columnName, type Decoder, decoderOf, tableOf } from "./item-table.ts";

export interface RowSource {
  collection: Collection;
  where: Filter;
  /** The value of `$now`. */
  now: string;
  /** The `q` that is part of `where`, if any. An index of the texts can use it. */
  q?: string;
}

export interface RowSelection extends RowSource {
  /** Default: all. */
  attributes?: readonly Attribute[];
  /** Each is judged for every row found. */
  tests?: readonly Filter[];
  sort?: readonly SortKey[];
  /** Reverses the sort. */
  backward?: boolean;
  /** Asks for each row's `position`. */
  positions?: boolean;
  /** A further condition, already compiled. */
  within?: Sql;
  limit?: number;
  offset?: number;
  lock?: "change" | "reference";
}

export interface FoundRow {
  row: Row;
  /** One for each of the selection's `tests`. */
  verdicts: boolean[];
  /** The values that it is sorted by. */
  position: Json[];
}

const NOTHING = sql``;
const AND = sql` and `;

/** PostgreSQL's driver gives a row as an object, in which each column needs a name of its own. */
function numbered(columns: readonly Sql[]): Sql[] {
  return columns.map((column, at) => sql`${column} as ${sql.id(`$${at}`)}`);
}

/** Runs `select <head> from <the source's rows> <tail>`. */
async function select(
  db: Db,
  { collection, where, q }: RowSource,
  compiler: FilterSql,
  parts: { head: Sql; within?: Sql; tail: Sql },
): Promise<unknown[][]> {
  const condition = where === ALWAYS ? undefined : compiler.condition(where);
  const compile: RowStatement["compile"] = ({ first, among }) => {
    const conditions = [first, among && compiler.condition(oneOf(ID, among)), condition, parts.within].filter(
      (each) => each !== undefined,
    );
    const filter = conditions.length > 0 ? sql`where ${sql.join(conditions, AND)}` : NOTHING;
    return sql`select ${parts.head} from ${tableOf(collection)} as t0 ${filter} ${parts.tail}`.compile(db.kysely);
  };
  if (db.reader)
    return db.reader.select({
      collection,
      compile,
      search: q?.trim() ? { words: searchWords(q), id: q.trim() } : undefined,
    });
  return (await db.kysely.executeQuery<object>(compile({}) as CompiledQuery<object>)).rows.map(Object.values);
}

export async function selectRows(db: Db, selection: RowSelection): Promise<FoundRow[]> {
  const { collection, attributes = attributesOf(collection), tests = [], sort, limit, offset, lock } = selection;
  if (selection.where === NEVER) return [];
  const { dialect } = db;
  const compiler = new FilterSql(dialect, selection.now);
  const keys = selection.positions ? (sort ?? []) : [];
  const computed = [
    ...keys.map(({ path }) => compiler.value(path, true)),
    ...tests.flatMap((test) => (test === ALWAYS ? [] : sql`case when ${compiler.condition(test)} then 1 else 0 end`)),
  ];
  // Names of columns hold nothing that needs escaping, and one piece of text compiles quicker than many.
  const columns = sql.raw(attributes.map((attribute) => `t0."${columnName(attribute)}"`).join());
  const locking = lock === "change" ? dialect.lockToChange : lock === "reference" ? dialect.lockToReference : "";
  const order = sort ? sql`order by ${compiler.orderBy(sort, selection.backward)}` : NOTHING;
  const page = limit === undefined ? NOTHING : sql`limit ${sql.lit(limit)} ${offset ? sql`offset ${offset}` : NOTHING}`;
  const rows = await select(db, selection, compiler, {
    head: computed.length > 0 ? sql.join([columns, ...numbered(computed)]) : columns,
    within: selection.within,
    tail: sort || limit !== undefined ? sql`${order} ${page} ${sql.raw(locking)}` : sql.raw(locking),
  });

  const decoders = [...attributes, ...keys.map(({ path }) => path.attribute)].map(decoderOf);
  return rows.map((stored) => {
    let at = 0;
    const next = (): Json => (decoders[at] as Decoder)(stored[at++]);
    const row: Record<string, Json> = {};
    for (const { name } of attributes) row[name] = next();
    const position = keys.map(next);
    return { row: row as Row, position, verdicts: tests.map((test) => test === ALWAYS || stored[at++] === 1) };
  });
}

export type Summary = "sum" | "avg" | "min" | "max";

export interface Aggregation extends RowSource {
  groupBy?: Path;
  summaries: readonly { summary: Summary; path: Path }[];
  /** Of groups, which come largest first. */
  limit?: number;
}

export interface Group {
  group: Json;
  count: number;
  /** One for each of the aggregation's `summaries`. */
  values: Json[];
}

export async function aggregateRows(db: Db, aggregation: Aggregation): Promise<Group[]> {
  const { groupBy, summaries, limit = 1 } = aggregation;
  const compiler = new FilterSql(db.dialect, aggregation.now);
  const columns = summaries.map(({ summary, path }) => sql`${sql.raw(summary)}(${compiler.value(path)})`);
  // A bare count(*) is the one aggregate that SQLite answers without reading the rows.
  const head = sql.join(numbered([sql`count(*)`, ...columns, ...(groupBy ? [compiler.value(groupBy)] : [])]));
  const key = sql.lit(columns.length + 2);
  const tail = groupBy ? sql`group by ${key} order by 1 desc, ${key} asc nulls last limit ${sql.lit(limit)}` : NOTHING;
  return (await select(db, aggregation, compiler, { head, tail })).map(([count, ...values]) => ({
    group: groupBy ? decoderOf(groupBy.attribute)(values.at(-1)) : null,
    count: Number(count),
    values: summaries.map(({ path }, at) => decoderOf(path.attribute)(values[at])),
  }));
}

export async function countRows(db: Db, source: RowSource): Promise<number> {
  const [all] = await aggregateRows(db, { ...source, summaries: [] });
  return all?.count ?? 0;
}

const SCAN_PAGE = 2000;

/** A whole table in pages, by id. The caller may write between pages. */
export async function* scanRows(
  db: Db,
  collection: Collection,
  attributes: readonly Attribute[],
): AsyncGenerator<Row[]> {
  const sort = [{ path: { name: ID.name, hops: [], attribute: ID, visible: ALWAYS }, descending: false }];
  for (let last: string | undefined = ""; last !== undefined;) {
    const where: Filter = { kind: "compare", attribute: ID, comparison: "gt", operand: last };
    const found = await selectRows(db, { collection, where, now: "", attributes, sort, limit: SCAN_PAGE });
    if (found.length > 0) yield found.map(({ row }) => row);
    last = found[SCAN_PAGE - 1]?.row.id;
  }
}
