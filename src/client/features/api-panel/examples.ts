/* oxlint-disable lingui/no-unlocalized-strings -- Shell and GraphQL are the same in every language. */
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { itemsChannel } from "../../../domain/wire/feed.ts";
import { graphqlFilter } from "./graphql-filter.ts";

export const KEY_VARIABLE = "DRAGOMAN_API_KEY";
const PAGE_SIZE = 50;

export interface ViewQuery {
  filter?: unknown;
  q?: string;
  sort?: string;
  locale?: string;
}

export interface Examples {
  query: string;
  queryCommand: string;
  restCommand: string;
  feedCommand: string;
  subscription: string;
}

/** Between single quotes a POSIX shell takes every character as it is, but for the quote itself. */
function quote(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

function curl(start: string, options: string[]): string {
  return [`curl ${start}`, `--header "Authorization: Bearer $${KEY_VARIABLE}"`, ...options].join(" \\\n  ");
}

function parameters(values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (!value) return [];
    // A terminal would act on a pasted control character, whatever the quotes.
    if (/\p{Cc}/u.test(value)) return `--data ${quote(String(new URLSearchParams({ [name]: value })))}`;
    return `--data-urlencode ${quote(`${name}=${value}`)}`;
  });
}

function block(head: string, lines: string[]): string {
  return `${head} {\n${lines.join("\n").replace(/(^|\n)/g, "$1  ")}\n}`;
}

function call(name: string, values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  const line = given.join(", ");
  if (line.length > 50) return `${name}(\n  ${given.join("\n  ")}\n)`;
  return line ? `${name}(${line})` : name;
}

/** What a program would send to read or follow the rows of a view. */
export function examplesFor(collection: CollectionView, view: ViewQuery, origin: string): Examples {
  const { filter, q, sort, locale } = view;
  const { slug, graphql } = collection;
  const fields = collection.fields.filter(({ can }) => can.read).map(({ name, to }) => (to ? `${name} { id }` : name));
  const row = ["id", ...fields];
  const literal = (text: string | undefined): string | undefined => text && JSON.stringify(text);
  const matching = { filter: filter ? graphqlFilter(filter) : undefined, locale: literal(locale) };
  const json = filter ? JSON.stringify(filter) : undefined;

  const list = { ...matching, q: literal(q), sort: literal(sort), limit: PAGE_SIZE };
  const query = block("query", [block(call(graphql.list, list), row)]);
  return {
    query,
    queryCommand: curl(quote(`${origin}/api/graphql`), [
      "--header 'Content-Type: application/json'",
      `--data ${quote(JSON.stringify({ query: query.replace(/\n */g, " ") }))}`,
    ]),
    restCommand: curl(
      `--get ${quote(`${origin}/api/items/${slug}`)}`,
      parameters({ filter: json, locale, q, sort, limit: String(PAGE_SIZE) }),
    ),
    feedCommand: curl(
      `--no-buffer --get ${quote(`${origin}/api/realtime/${itemsChannel(slug)}/subscribe`)}`,
      parameters({ filter: json, locale }),
    ),
    subscription: block("subscription", [
      block(call(graphql.changed, matching), ["cursor", "event", "id", block("item", row)]),
    ]),
  };
}
