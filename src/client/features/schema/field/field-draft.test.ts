import { expect, it } from "vitest";
import type { FieldInput } from "../../../../domain/collection.ts";
import { patchBetween } from "../patch-between.ts";
import { definitionOf, draftOf, type FieldDraft, withType } from "./field-draft.ts";

const status: FieldInput = { name: "status", type: "text", unique: true, max: 9, choices: ["a", "b"], default: "a" };

function patchAfter(field: FieldInput, edit: (draft: FieldDraft) => FieldDraft) {
  return patchBetween(definitionOf(draftOf(field)), definitionOf(edit(draftOf(field))));
}

it("sends only what was edited", () => {
  expect(patchAfter(status, (draft) => ({ ...draft, indexed: true }))).toEqual({ indexed: true });
});

it("keeps the options that a kindred type takes", () => {
  expect(patchAfter(status, (draft) => withType(draft, "longtext"))).toEqual({ type: "longtext", choices: null });
});

it("does not turn a maximum length into a maximum value", () => {
  const cleared = { max: null, choices: null, default: null };
  expect(patchAfter(status, (draft) => withType(draft, "integer"))).toEqual({ type: "integer", ...cleared });
});

it("stops emptying a link once it is required", () => {
  const author: FieldInput = { name: "author", type: "relation", to: "authors" };
  expect(patchAfter(author, (draft) => ({ ...draft, required: true }))).toEqual({
    required: true,
    onDelete: "restrict",
  });
});

it("keeps a choice's label when its value is corrected", () => {
  const labelled = { ...status, default: undefined, choiceLabels: { a: { en: "Open", tr: "Açık" } } };
  const corrected = (draft: FieldDraft) =>
    draft.choices.map((choice, index) => ({ ...choice, value: `choice${index}` }));
  expect(patchAfter(labelled, (draft) => ({ ...draft, choices: corrected(draft) }))).toEqual({
    choices: ["choice0", "choice1"],
    choiceLabels: { choice0: { en: "Open", tr: "Açık" } },
  });
});
