import type { Json } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import type { SortKey } from "../../domain/filter/parse-sort.ts";

/** As `before`: the last page. */
export const END_CURSOR = "end";

function nameOf(sort: readonly SortKey[]): string {
  return sort.map(({ path, descending }) => (descending ? "-" : "") + path.attribute.name).join();
}

/** A row's place in one sort. It holds the values sorted by, so it stays good when that row changes or goes. */
export function encodeCursor(sort: readonly SortKey[], position: readonly Json[]): string {
  return Buffer.from(JSON.stringify([nameOf(sort), ...position])).toString("base64url");
}

export function decodeCursor(sort: readonly SortKey[], cursor: string, field: string): Json[] {
  const refusal = badRequest({ field, reason: "invalid_cursor" });
  let parsed: unknown;
  try {
    parsed = JSON.parse(Buffer.from(cursor, "base64url").toString());
  } catch {
    throw refusal;
  }
  const [name, ...values] = Array.isArray(parsed) ? (parsed as unknown[]) : [];
  if (name !== nameOf(sort) || values.length !== sort.length) throw refusal;
  return sort.map(({ path }, at) => {
    const value = values[at] === null ? { value: null } : typeOf(path.attribute).parse(values[at]);
    if ("problem" in value && value.problem) throw refusal;
    return value.value;
  });
}
