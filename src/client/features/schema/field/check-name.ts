import { isSystemName, MAX_NAME_LENGTH, NAME_PATTERN } from "../../../../domain/collection.ts";
import type { Problem } from "../../../../domain/errors/problem.ts";

/** What is wrong with a field's API name. A new collection's fields reach the server only later, all at once. */
export function checkName(name: string, taken: readonly string[]): Problem[] {
  if (name === "") return [{ field: "name", reason: "required" }];
  if (!NAME_PATTERN.test(name) || name.length > MAX_NAME_LENGTH) {
    return [{ field: "name", reason: "invalid_name", params: { max: MAX_NAME_LENGTH } }];
  }
  if (isSystemName(name)) return [{ field: "name", reason: "reserved_name", params: { name } }];
  return taken.includes(name) ? [{ field: "name", reason: "name_taken", params: { name } }] : [];
}
