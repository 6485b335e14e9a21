import { sql } from "kysely";
import type { Attribute } from "../../domain/collection.ts";
import type { Storage } from "../../domain/field-types/field-type.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { ALWAYS, type Filter, resolveOperand, type Scalar } from "../../domain/filter/filter.ts";
import type { SortKey } from "../../domain/filter/parse-sort.ts";
import type { Path } from "../../domain/filter/scope.ts";
import { foldText } from "../../domain/fold-text.ts";
import type { Dialect, Sql } from "./dialect.ts";
import { columnName, encodeValue, orderColumnName, tableOf } from "./item-table.ts";

type Leaf<Kind> = Extract<Filter, { kind: Kind }>;

const SIGNS = { gt: sql`>`, gte: sql`>=`, lt: sql`<`, lte: sql`<=` };
const NEVER_NULL = new Set(["id", "createdAt", "created_at", "updatedAt", "updated_at"]);

/** Compiles filters and paths over the row aliased `t0`; each relation followed is one `level` further: `t1`, `t2`. */
export class FilterSql {
  readonly #dialect: Dialect;
  readonly #now: string;

  constructor(dialect: Dialect, now: string) {
    this.#dialect = dialect;
    this.#now = now;
  }

  /** True where the filter holds; false or null elsewhere. */
  condition(filter: Filter, level = 0): Sql {
    switch (filter.kind) {
      case "and":
      case "or": {
        if (filter.of.length === 0) return filter.kind === "and" ? sql`true` : sql`false`;
        const parts = filter.of.map((part) => this.condition(part, level));
        return sql`(${sql.join(parts, filter.kind === "and" ? sql` and ` : sql` or `)})`;
      }
      case "not":
        return sql`(${this.condition(filter.of, level)}) is not true`;
      case "related": {
        const target = this.#follow(filter, level);
        return sql`exists (select 1 ${target} and ${this.condition(filter.where, level + 1)})`;
      }
      case "present":
        return sql`${this.#column(filter.attribute, level)} is not null`;
      case "in":
        return this.#among(filter, level);
      case "compare":
        return this.#compare(filter, level);
      case "match":
        return this.#match(filter, level);
    }
  }

  /** The value at the end of a path, and null wherever a step of it is hidden. `ordered` gives text folded. */
  value(path: Path, ordered = false, level = 0): Sql {
    const hop = path.hops[level];
    const visible = hop?.visible ?? path.visible;
    const value = hop
      ? sql`(select ${this.value(path, ordered, level + 1)} ${this.#follow(hop, level)}
          and ${this.condition(hop.targetVisible, level + 1)})`
      : this.#column(path.attribute, level, ordered);
    return visible === ALWAYS ? value : sql`case when ${this.condition(visible, level)} then ${value} end`;
  }

  orderBy(keys: readonly SortKey[], backward = false): Sql {
    const nulls = backward ? "nulls first" : "nulls last";
    return sql.join(
      keys.map(({ path, descending }) => {
        const direction = `${descending === backward ? "asc" : "desc"} ${isNullable(path) ? nulls : ""}`;
        return sql`${this.value(path, true)} ${sql.raw(direction)}`;
      }),
    );
  }

  #column(attribute: Attribute, level: number, ordered = false): Sql {
    const column = sql.id(`t${level}`, ordered ? orderColumnName(attribute) : columnName(attribute));
    if (!attribute.fallbacks) return column;
    return sql`coalesce(${sql.join(attribute.fallbacks.map((tag) => this.#dialect.textIn(column, tag)))}, null)`;
  }

  #follow({ attribute, target }: Pick<Leaf<"related">, "attribute" | "target">, level: number): Sql {
    const alias = sql.id(`t${level + 1}`);
    return sql`from ${tableOf(target)} as ${alias} where ${alias}.id = ${this.#column(attribute, level)}`;
  }

  #among({ attribute, operands }: Leaf<"in">, level: number): Sql {
    const values = operands.map((operand) => resolveOperand(operand, attribute, this.#now));
    const exact = this.#isIn(this.#column(attribute, level), values, attribute);
    if (!typeOf(attribute).prose) return exact;
    // The index of a text field is on its folded column.
    const folded = values.map((value) => foldText(String(value)));
    return sql`(${exact} and ${this.#isIn(this.#column(attribute, level, true), folded, attribute)})`;
  }

  #isIn(expression: Sql, values: Scalar[], attribute: Attribute): Sql {
    const [only] = values;
    if (only !== undefined && values.length === 1) return sql`${expression} = ${this.#bind(only, attribute)}`;
    return this.#dialect.isIn(expression, values, storageFor(values, attribute));
  }

  #compare({ attribute, comparison, operand }: Leaf<"compare">, level: number): Sql {
    const value = resolveOperand(operand, attribute, this.#now);
    const bound = this.#bind(typeOf(attribute).prose ? foldText(String(value)) : value, attribute);
    return sql`${this.#column(attribute, level, true)} ${SIGNS[comparison]} ${bound}`;
  }

  #match({ attribute, match, text }: Leaf<"match">, level: number): Sql {
    const value = this.#column(attribute, level);
    switch (match) {
      case "icontains":
        return this.#dialect.contains(this.#column(attribute, level, true), foldText(text));
      case "contains":
        return this.#dialect.contains(value, text);
      case "starts_with":
        return sql`substr(${value}, 1, length(${text})) = ${text}`;
      case "ends_with":
        return sql`substr(${value}, length(${value}) - length(${text}) + 1) = ${text}`;
    }
  }

  #bind(value: Scalar, attribute: Attribute): Sql {
    return this.#dialect.typed(encodeValue(value, attribute, this.#dialect), storageFor([value], attribute));
  }
}

export function isNullable({ name }: Path): boolean {
  return !NEVER_NULL.has(name);
}

/** An integer column can be compared with a number that it could not hold. */
function storageFor(values: readonly Scalar[], attribute: Attribute): Storage {
  const { storage } = typeOf(attribute);
  return storage === "integer" && values.some((value) => value !== (Number(value) | 0)) ? "real" : storage;
}
