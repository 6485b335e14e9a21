import { expect, it } from "vitest";
import { MAX_NAME_LENGTH } from "./collection.ts";
import { proposeName } from "./propose-name.ts";

it.each([
  ["Blog posts", "blog_posts"],
  ["İlçe Adı", "ilce_adi"],
  ["Größe (m²)", "grosse_m2"],
  ["Owner’s name", "owners_name"],
  ["Город", "gorod"],
  ["كتاب", "ktab"],
  ["名前", "field"],
  ["2024 sales", "field_2024_sales"],
  ["Created at", "created_at_2"],
  ["Title", "title_3"],
  ["  ", ""],
])("proposes for %j the name %j", (label, name) => {
  expect(proposeName(label, "field", ["title", "title_2"])).toBe(name);
});

it("leaves room in a long name for its number", () => {
  const label = "very ".repeat(30);
  const second = proposeName(label, "field", [proposeName(label, "field", [])]);
  expect(second).toMatch(/very_2$/);
  expect(second.length).toBeLessThanOrEqual(MAX_NAME_LENGTH);
});
