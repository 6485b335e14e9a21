import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Json } from "../collection.ts";
import { fillTemplate, mapPaths, parseTemplate, writeTemplate } from "./template.ts";

const VALUES: Record<string, Json> = { "row.n": 3, "row.none": null, "row.tags": ["a"], "row.sly": "{{ row.n }}" };

test.each<[string, Json]>([
  ["{{row.n}}", 3],
  ["{{ row.none }}", null],
  ["{{ row.n }} of {{ row.tags }}{{ row.none }}", '3 of ["a"]'],
  ["said {{ row.sly }}", "said {{ row.n }}"],
  ["\\{{ row.n }}", "{{ row.n }}"],
  ['{"a":{"b":1}}', '{"a":{"b":1}}'],
  ["", ""],
])("fills %s", (template, filled) => {
  expect(fillTemplate(template, (path) => VALUES[path] ?? null)).toEqual(filled);
});

test.each(["{{", "{{ row.n", "{{ }}", "{{ row..n }}", "{{ 1 + 1 }}", "{{ row.n() }}", "{{ row['n'] }}"])(
  "%s is no template",
  (template) => expect(parseTemplate(template)).toBeUndefined(),
);

test("changes paths and nothing else", () => {
  expect(mapPaths("a {{a}} \\{{a}} {{  a }}", () => "$&b")).toBe("a {{$&b}} \\{{a}} {{  $&b }}");
});

test("any text can be written so that it is read back as text", async () => {
  const text = fc.string({ unit: fc.constantFrom("{", "}", "\\", "a", " ") });
  await fc.assert(
    fc.property(text, (given) => fillTemplate(writeTemplate([given]), () => "read") === given),
    { seed: 8, numRuns: 2000 },
  );
});
