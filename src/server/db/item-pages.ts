import { sql } from "kysely";
import { ID, isSystemName, type Json, OWNER_ID } from "../../domain/collection.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { allOf, ALWAYS } from "../../domain/filter/filter.ts";
import type { SortKey } from "../../domain/filter/parse-sort.ts";
import type { Db, Sql } from "./dialect.ts";
import { FilterSql, isNullable } from "./filter-sql.ts";
import { type FoundRow, type RowSelection, selectRows } from "./item-queries.ts";
import { encodeValue } from "./item-table.ts";

export interface PageSelection extends RowSelection {
  sort: readonly SortKey[];
  limit: number;
  /** A row's `position`: the page starts after it or, `backward`, ends before it. */
  from?: readonly Json[];
}

function hasIndex({ path: { hops, attribute, visible } }: SortKey): boolean {
  const indexed = isSystemName(attribute.name) ? attribute !== OWNER_ID : "indexed" in attribute;
  return indexed && hops.length === 0 && visible === ALWAYS;
}

/**
 * What lies beyond a position, as ranges in the order in which they come. Each fixes some leading keys and bounds the
 * next, which an index can seek to directly. One comparison could not: directions differ, and nulls come last.
 */
function rangesBeyond({ dialect }: Db, { sort, from = [], backward = false, now }: PageSelection): Sql[] {
  const compiler = new FilterSql(dialect, now);
  const ranges: Sql[] = [];
  let equal: Sql = sql`true`;
  for (const [at, { path, descending }] of sort.entries()) {
    const key = compiler.value(path, true);
    const value = from[at] ?? null;
    const plain = { ...path.attribute, localized: false };
    const bound = dialect.typed(encodeValue(value, plain, dialect), typeOf(plain).storage);
    const beyond: Sql[] = [];
    if (value !== null) beyond.push(sql`${key} ${descending === backward ? sql`>` : sql`<`} ${bound}`);
    if (value === null && backward) beyond.push(sql`${key} is not null`);
    if (value !== null && !backward && isNullable(path)) beyond.push(sql`${key} is null`);
    ranges.unshift(...beyond.map((range) => sql`(${equal} and ${range})`));
    equal = sql`${equal} and ${key} ${value === null ? sql`is null` : sql`= ${bound}`}`;
  }
  return ranges;
}

/** Past this, skipping whole rows costs more than a second statement. */
const FAR_OFFSET = 1000;

/**
 * A key that is hidden on some rows sorts as null there, which no index can do. But nulls come last, so a page that the
 * other rows fill is the right one, and for those the index serves.
 */
async function pageOfVisible(db: Db, page: PageSelection): Promise<FoundRow[] | undefined> {
  const [first, ...rest] = page.sort;
  if (!first || first.path.visible === ALWAYS || page.backward) return undefined;
  const { attribute, visible } = first.path;
  const key = { ...first, path: { ...first.path, visible: ALWAYS } };
  if (!hasIndex(key)) return undefined;
  const where = allOf(page.where, visible, { kind: "present", attribute });
  const found = await selectPage(db, { ...page, where, sort: [key, ...rest] });
  return found.length === page.limit ? found : undefined;
}

/** One page of a sorted selection, in the sort's order also when it is read backward. */
export async function selectPage(db: Db, page: PageSelection): Promise<FoundRow[]> {
  const visible = await pageOfVisible(db, page);
  if (visible) return visible;
  let found: FoundRow[] = [];
  const { from, offset = 0, sort } = page;
  if (!from && offset > FAR_OFFSET) {
    // Only the sort's own columns are read while skipping, so an index can do it without the table.
    const [before] = await selectRows(db, {
      ...page,
      attributes: [ID],
      tests: [],
      offset: offset - 1,
      limit: 1,
      positions: true,
    });
    return before ? selectPage(db, { ...page, from: before.position, offset: 0 }) : [];
  }
  const ranges = from ? rangesBeyond(db, page) : [];
  if (!from) {
    found = await selectRows(db, page);
  } else if (offset === 0 && sort[0] && hasIndex(sort[0])) {
    for (const within of ranges) {
      if (found.length < page.limit)
        found.push(...(await selectRows(db, { ...page, within, limit: page.limit - found.length })));
    }
  } else if (ranges.length > 0) {
    found = await selectRows(db, { ...page, within: sql`(${sql.join(ranges, sql` or `)})` });
  }
  return page.backward ? found.reverse() : found;
}
