import { findAttribute, isRecord, type Json, type Row, valueIn } from "../../../domain/collection.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import { findRowSource, type RowSource } from "../../../domain/flows/references.ts";
import { asText } from "../../../domain/flows/template.ts";
import { localize } from "../../../domain/localized.ts";
import type { StepResult } from "../../../domain/wire/flows.ts";
import type { Items } from "../../items/items.ts";
import { MAX_RESPONSE_BYTES } from "../outbound/outbound.ts";
import type { FlowUser } from "./find-user.ts";

/** What a run's templates can read. */
export interface RunFacts {
  event: string;
  now: string;
  user: FlowUser | null;
  row: Row | null;
  previous: Row | null;
  results: readonly StepResult[];
  sources: readonly RowSource[];
}

/** Own properties and list positions only, so that a path reaches data and nothing of the runtime. */
function within(value: Json, names: readonly string[]): Json {
  return names.reduce<Json>((outer, name) => {
    if (Array.isArray(outer)) return /^\d+$/.test(name) ? (outer[Number(name)] ?? null) : null;
    return isRecord(outer) ? valueIn<Json>(outer, name) : null;
  }, value);
}

/** A relation is followed to its row as that is now. */
async function throughRows(items: Items, slug: string, row: Json, [name, ...rest]: readonly string[]): Promise<Json> {
  const attribute = name === undefined ? undefined : findAttribute(items.access.collection(slug), name);
  if (!attribute) return name === undefined ? row : null;
  const stored = within(row, [attribute.name]);
  const value = attribute.localized ? localize(stored, items.access.workspace.defaultFallbacks) : stored;
  if (attribute.to === undefined || typeof value !== "string" || rest.length === 0) return within(value, rest);
  return throughRows(items, attribute.to, await items.get(attribute.to, value), rest);
}

function dayIn(timeZone: string, instant: string): string {
  const format = new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  const parts = Object.fromEntries(format.formatToParts(new Date(instant)).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

function valueAt(path: string, { results, sources, ...facts }: RunFacts, items: Items): Json | Promise<Json> {
  if (path === "today") return dayIn(items.access.workspace.settings.timezone ?? "UTC", facts.now);
  const all: Json = { ...facts, steps: Object.fromEntries(results.map(({ key, output }) => [key, output ?? null])) };
  const source = findRowSource(path, sources);
  if (source) {
    return throughRows(
      items,
      source.collection,
      within(all, source.root.split(".")),
      source.rest ? source.rest.split(".") : [],
    );
  }
  const names = path.split(".");
  if (names[2] === "body" && within(all, [...names.slice(0, 2), "truncated"])) {
    throw invalid({ reason: "response_too_large", params: { max: MAX_RESPONSE_BYTES } });
  }
  return within(all, names);
}

/** Fetches what a step's templates name, `max` characters at most, and gives the function that reads it. */
export async function readValues(
  paths: readonly string[],
  facts: RunFacts,
  items: Items,
  max: number,
): Promise<(path: string) => Json> {
  const values = new Map<string, Json>();
  let length = 0;
  for (const path of paths) {
    if (!values.has(path)) values.set(path, await valueAt(path, facts, items));
    length += asText(values.get(path) ?? null).length;
    if (length > max) throw invalid({ reason: "too_long", params: { max } });
  }
  return (path) => values.get(path) ?? null;
}
