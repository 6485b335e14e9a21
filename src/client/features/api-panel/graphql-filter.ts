import { isRecord } from "../../../domain/collection.ts";
import { combinatorOf, isOperator } from "../../../domain/filter/operators.ts";

const NAME = /^[_a-z]\w*$/i;

function listOf(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(", ");
}

function print(filter: unknown): string | undefined {
  if (Array.isArray(filter)) {
    const parts = listOf(filter.map(print));
    return parts === undefined ? undefined : `[${parts}]`;
  }
  if (!isRecord(filter)) return undefined;
  const names = new Set<string>();
  const entries = listOf(
    Object.entries(filter).map(([key, value]) => {
      const combinator = combinatorOf(key);
      const [name = "", ...path] = combinator ? [`_${combinator}`] : key.split(".");
      if (!NAME.test(name) || names.has(name)) return undefined;
      names.add(name);
      const inner = path.length > 0 ? { [path.join(".")]: value } : value;
      const printed = isOperator(key) ? JSON.stringify(inner) : print(inner);
      return printed && `${name}: ${printed}`;
    }),
  );
  return entries === undefined ? undefined : `{${entries}}`;
}

/**
 * A filter as an argument. GraphQL's names have no `$` or dot, so it says `_or` and nests a relation's fields. What
 * that cannot spell goes as JSON text, which the server reads alike.
 */
export function graphqlFilter(filter: unknown): string {
  return print(filter) ?? JSON.stringify(JSON.stringify(filter));
}
