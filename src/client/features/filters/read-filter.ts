import { isRecord, type Json } from "../../../domain/collection.ts";
import { combinatorOf, isOperator, type Operator } from "../../../domain/filter/operators.ts";
import { type Group, newCondition, newGroup, nextKey, type Part } from "./filter-draft.ts";

const constant = (holds: boolean): Part => ({ kind: "constant", key: nextKey(), holds });
const unreadable = (): Part => ({ kind: "unreadable", key: nextKey() });

function join(mode: "all" | "any", given: Part[]): Part {
  const parts = given.flatMap((part) => (part.kind === "group" && part.mode === mode ? part.parts : [part]));
  return parts.length > 1 ? newGroup(mode, parts) : (parts[0] ?? constant(mode === "all"));
}

function negate(part: Part): Part {
  if (part.kind === "condition" && part.test === "_icontains") return { ...part, test: "_nicontains" };
  return newGroup("none", part.kind === "group" && part.mode === "any" ? part.parts : [part]);
}

/** A null among the values becomes a condition of its own, since an empty input means "not filled in yet". */
function readList(path: string, test: "_in" | "_nin", list: Json[]): Part {
  const values = list.filter((value) => value !== null);
  return join(test === "_in" ? "any" : "all", [
    ...(values.length > 0 ? [newCondition(path, test, values)] : []),
    ...(list.includes(null) ? [newCondition(path, test === "_in" ? "_null" : "_nnull", [])] : []),
  ]);
}

function readCondition(path: string, operator: Operator, value: Json): Part {
  switch (operator) {
    case "_null":
      return typeof value === "boolean" ? newCondition(path, value ? "_null" : "_nnull", []) : unreadable();
    case "_in":
    case "_nin":
      return Array.isArray(value) ? readList(path, operator, value) : unreadable();
    case "_between":
      return Array.isArray(value) && value.length === 2 ? newCondition(path, operator, value) : unreadable();
    default:
      if (value === null && operator === "_eq") return newCondition(path, "_null", []);
      if (value === null && operator === "_neq") return newCondition(path, "_nnull", []);
      return newCondition(path, operator, [value]);
  }
}

function readEntry(key: string, value: Json, path: string | undefined): Part {
  if (path !== undefined && isOperator(key)) return readCondition(path, key, value);
  const combinator = combinatorOf(key);
  if (combinator === "not") return negate(readObject(value, path));
  if (!combinator) return readObject(value, path === undefined ? key : `${path}.${key}`);
  if (!Array.isArray(value)) return unreadable();
  const parts = value.map((part) => readObject(part, path));
  return join(combinator === "and" ? "all" : "any", parts);
}

function readObject(object: Json, path: string | undefined): Part {
  if (!isRecord(object)) return unreadable();
  const parts = Object.entries(object).map(([key, value]) => readEntry(key, value, path));
  return parts.length === 0 && path !== undefined ? unreadable() : join("all", parts);
}

/** Opens a stored filter. It needs no schema, so one that names a deleted field opens too. */
export function readFilter(filter: Json): Group {
  const part = readObject(filter ?? {}, undefined);
  if (part.kind === "group") return part;
  return newGroup("all", part.kind === "constant" && part.holds ? [] : [part]);
}
