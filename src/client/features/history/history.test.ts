import { describe, expect, it } from "vitest";
import type { Field } from "../../../domain/collection.ts";
import type { FieldChange, HistoryEntry } from "../../../domain/wire/teamwork.ts";
import { formerValues } from "./former-values.ts";
import { textDifference } from "./text-difference.ts";

const fields: Field[] = [
  { key: 1, name: "pages", type: "integer" },
  { key: 2, name: "title", type: "text", localized: true },
];

function revert(updates: FieldChange[][], writable = ["pages", "title"]) {
  const entries = updates.map((changes): HistoryEntry => ({
    cursor: "1",
    event: "updated",
    at: "",
    actor: null,
    changes,
  }));
  return formerValues(entries, { fields }, writable);
}

describe("former values", () => {
  const newer = { field: "pages", from: 2, to: 3 };

  it("are those from before the oldest of the changes", () => {
    expect(revert([[newer], [{ field: "pages", from: null, to: 2 }]])).toEqual({ pages: null });
  });

  it("name only the languages that changed, and remove one that was added", () => {
    const change = { field: "title", from: { en: "Map", de: "Plan" }, to: { en: "Map", de: "Karte", fr: "Carte" } };
    expect(revert([[change]])).toEqual({ title: { de: "Plan", fr: null } });
  });

  it("are not offered if one is hidden, no longer valid or not writable", () => {
    expect(revert([[newer, { field: "title", to: { en: "Map" } }]])).toBeUndefined();
    expect(revert([[{ ...newer, stale: true }]])).toBeUndefined();
    expect(revert([[newer]], ["title"])).toBeUndefined();
  });
});

describe("the difference between two texts", () => {
  it.each([
    ["Maps of everywhere.", "Maps of nowhere.", ["Maps of ", "everywhere", "nowhere", "."]],
    ["a a", "a a a", ["a a", "", " a", ""]],
    ["👍🏽 good", "👍🏿 good", ["", "👍🏽", "👍🏿", " good"]],
  ])("of %s and %s is in whole words", (from, to, [before, removed, added, after]) => {
    expect(textDifference(from, to)).toEqual({ before, removed, added, after });
  });

  it("leaves out what is far from the change", () => {
    const far = "word ".repeat(100);
    const { before, after } = textDifference(`${far}old ${far}`, `${far}new ${far}`);
    expect([before, after]).toEqual([`…${"word ".repeat(12)}`, `${" word".repeat(12)}…`]);
  });
});
