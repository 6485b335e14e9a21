import { sql } from "kysely";
import { type Attribute, attributesOf, type Collection, ID, type Json, type Row } from "../../domain/collection.ts";
import { ALWAYS, type Filter, NEVER } from "../../domain/filter/filter.ts";
import type { SortKey } from "../../domain/filter/parse-sort.ts";
import type { Path } from "../../domain/filter/scope.ts";
import type { Db, Sql } from "./dialect.ts";
import { FilterSql } from "./filter-sql.ts";
import { columnName, decoderOf, tableOf } from "./item-table.ts";

type Stored = Record<string, unknown>;

export interface RowSource {
  collection: Collection;
  where: Filter;
  /** The value of `$now`. */
  now: string;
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

export async function selectRows({ kysely, dialect }: Db, selection: RowSelection): Promise<FoundRow[]> {
  const { collection, where, attributes = attributesOf(collection), tests = [], sort, limit, offset, lock } = selection;
  if (where === NEVER) return [];
  const compiler = new FilterSql(dialect, selection.now);
  const columns = attributes.map((attribute) => ({
    name: attribute.name,
    column: columnName(attribute),
    decode: decoderOf(attribute),
  }));
  const verdicts = tests.flatMap((test, at) =>
    test === ALWAYS ? [] : sql`case when ${compiler.condition(test)} then 1 else 0 end as ${sql.id(`$${at}`)}`,
  );
  const keys = selection.positions ? (sort ?? []) : [];
  const position = keys.map(({ path }, at) => sql`${compiler.value(path, true)} as ${sql.id(`$key${at}`)}`);
  const locking = lock === "change" ? dialect.lockToChange : lock === "reference" ? dialect.lockToReference : "";
  const { rows } =
    await sql<Stored>`select ${sql.join([...columns.map(({ column }) => sql.id("t0", column)), ...verdicts, ...position])}
    from ${tableOf(collection)} as t0 where ${compiler.condition(where)} ${selection.within ? sql`and ${selection.within}` : sql``}
    ${sort ? sql`order by ${compiler.orderBy(sort, selection.backward)}` : sql``}
    ${limit === undefined ? sql`` : sql`limit ${sql.lit(limit)} ${offset ? sql`offset ${offset}` : sql``}`}
    ${sql.raw(locking)}`.execute(kysely);

  return rows.map((stored) => {
    const row: Record<string, Json> = {};
    for (const { name, column, decode } of columns) row[name] = decode(stored[column]);
    return {
      row: row as Row,
      verdicts: tests.map((test, at) => test === ALWAYS || stored[`$${at}`] === 1),
      position: keys.map(({ path }, at) => decoderOf(path.attribute)(stored[`$key${at}`])),
    };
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

export async function aggregateRows({ kysely, dialect }: Db, aggregation: Aggregation): Promise<Group[]> {
  const { collection, where, groupBy, summaries, limit = 1 } = aggregation;
  const compiler = new FilterSql(dialect, aggregation.now);
  const columns = summaries.map(
    ({ summary, path }, at) => sql`${sql.raw(summary)}(${compiler.value(path)}) as ${sql.id(`$${at}`)}`,
  );
  const group = groupBy ? compiler.value(groupBy) : sql`null`;
  const { rows } =
    await sql<Stored>`select ${sql.join([sql`${group} as "$group"`, sql`count(*) as "$count"`, ...columns])}
    from ${tableOf(collection)} as t0 ${where === ALWAYS ? sql`` : sql`where ${compiler.condition(where)}`}
    ${groupBy ? sql`group by 1 order by 2 desc, 1 asc nulls last limit ${sql.lit(limit)}` : sql``}`.execute(kysely);

  return rows.map((stored) => ({
    group: groupBy ? decoderOf(groupBy.attribute)(stored.$group) : null,
    count: Number(stored.$count),
    values: summaries.map(({ path }, at) => decoderOf(path.attribute)(stored[`$${at}`])),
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
