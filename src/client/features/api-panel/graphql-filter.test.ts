import { expect, test } from "vitest";
import { graphqlFilter } from "./graphql-filter.ts";

test("combinators and paths get GraphQL's spelling, and values keep theirs", () => {
  const filter = { $or: [{ "author.name": { _in: ["$or", 'a "b".c'] } }, { $not: { pages: { _null: false } } }] };
  expect(graphqlFilter(filter)).toBe(
    String.raw`{_or: [{author: {name: {_in: ["$or","a \"b\".c"]}}}, {_not: {pages: {_null: false}}}]}`,
  );
});

test("two paths through one relation go as JSON text, as GraphQL refuses a repeated name", () => {
  const filter = { "author.name": { _eq: "a" }, "author.city": { _eq: "b" } };
  expect(JSON.parse(JSON.parse(graphqlFilter(filter)) as string)).toEqual(filter);
});
