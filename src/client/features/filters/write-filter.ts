import type { Collection, Json } from "../../../domain/collection.ts";
import { Failure } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { parseFilter } from "../../../domain/filter/parse-filter.ts";
import { DEFAULT_FILTER_LIMITS } from "../../../domain/filter/scope.ts";
import { type Condition, type Group, operandCountOf, type Part } from "./filter-draft.ts";

type Clause = Record<string, Json>;

/** The collection that is filtered, and those that its relations may lead to. */
export interface FilterSchema {
  collection: Collection;
  collections: readonly Collection[];
}

function clauseOf(path: string, { test, operands }: Condition): Clause {
  const values = operands.map(({ value }) => value);
  const operand = operandCountOf(test) === 1 ? (values[0] ?? null) : values;
  if (test === "_null" || test === "_nnull") return { [path]: { _null: test === "_null" } };
  return test === "_nicontains" ? { $not: { [path]: { _icontains: operand } } } : { [path]: { [test]: operand } };
}

/** Why a condition cannot be used yet, judged by the parser that the server will use. */
export function problemOf(condition: Condition, { collection, collections }: FilterSchema): Problem | undefined {
  const { path, operands } = condition;
  const typed = operands.find(({ problem }) => problem)?.problem;
  if (typed) return typed;
  if (path === null || operands.some(({ value }) => value === null)) return { reason: "required" };
  try {
    parseFilter(clauseOf(path, condition), collection, {
      findCollection: (slug) => collections.find((each) => each.slug === slug),
      user: null,
      limits: DEFAULT_FILTER_LIMITS,
    });
    return undefined;
  } catch (error) {
    if (error instanceof Failure) return error.details[0];
    throw error;
  }
}

function combine(mode: Group["mode"], clauses: Clause[]): Clause {
  if (mode === "none") return { $not: combine("any", clauses) };
  if (clauses.length === 1 && clauses[0]) return clauses[0];
  if (mode === "any") return { $or: clauses };
  const entries = clauses.flatMap((clause) => Object.entries(clause));
  const siblings = Object.fromEntries(entries);
  return Object.keys(siblings).length === entries.length ? siblings : { $and: clauses };
}

export interface WrittenFilter {
  /** Null when there is no usable condition. */
  filter: Json;
  /** Something on screen was left out, so `filter` may admit rows that its author means to exclude. */
  isIncomplete: boolean;
}

export function writeFilter(root: Group, schema: FilterSchema): WrittenFilter {
  let isIncomplete = false;

  function write(part: Part): Clause[] {
    if (part.kind === "constant") return [part.holds ? {} : { $or: [] }];
    if (part.kind === "condition" && part.path !== null && !problemOf(part, schema)) return [clauseOf(part.path, part)];
    const clauses = part.kind === "group" ? part.parts.flatMap(write) : [];
    if (part.kind === "group" && clauses.length > 0) return [combine(part.mode, clauses)];
    if (part !== root) isIncomplete = true;
    return [];
  }

  const [filter = null] = write(root);
  return { filter, isIncomplete };
}
