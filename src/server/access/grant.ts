import { attributesOf, type Collection, isSystemName, type Json, type Row } from "../../domain/collection.ts";
import { ALWAYS, anyOf, type Filter } from "../../domain/filter/filter.ts";

export interface GrantRule {
  condition: Filter;
  /** Null grants every field. */
  fields: ReadonlySet<string> | null;
}

function names({ fields }: GrantRule, name: string): boolean {
  return fields === null || fields.has(name) || isSystemName(name);
}

/**
 * What one caller's rules add up to for one action on one collection. Rules add up row by row: `verdicts` says which
 * of `conditions` hold for a row, whether SQL or the predicate worked that out.
 */
export class Grant {
  readonly conditions: readonly Filter[];
  /** The rows that some rule admits. */
  readonly rows: Filter;
  readonly exists: boolean;
  /** No row and no field is held back. */
  readonly unrestricted: boolean;
  readonly #rules: readonly GrantRule[];
  readonly #attributeNames: readonly string[];

  constructor(collection: Collection, rules: readonly GrantRule[]) {
    const widest = rules.find(({ condition, fields }) => condition === ALWAYS && fields === null);
    this.#rules = widest ? [widest] : rules;
    this.#attributeNames = attributesOf(collection).map(({ name }) => name);
    this.conditions = this.#rules.map(({ condition }) => condition);
    this.rows = anyOf(...this.conditions);
    this.exists = rules.length > 0;
    this.unrestricted = widest !== undefined;
  }

  /** Whether any rule grants the field, on whatever rows. */
  names(name: string): boolean {
    return this.#rules.some((rule) => names(rule, name));
  }

  /** Among admitted rows, those on which the field is granted. */
  rowsWith(name: string): Filter {
    const granting = this.#rules.filter((rule) => names(rule, name));
    return granting.length === this.#rules.length ? ALWAYS : anyOf(...granting.map(({ condition }) => condition));
  }

  allows(name: string, verdicts: readonly boolean[]): boolean {
    return this.#rules.some((rule, at) => verdicts[at] && names(rule, name));
  }

  /** The row with only what is granted on it. System fields always stay. */
  project(row: Row, verdicts: readonly boolean[]): Row {
    const shown: Record<string, Json> = {};
    for (const name of this.#attributeNames) {
      if (!Object.hasOwn(row, name)) continue;
      if (this.unrestricted || isSystemName(name) || this.allows(name, verdicts)) shown[name] = row[name] ?? null;
    }
    return shown as Row;
  }
}
