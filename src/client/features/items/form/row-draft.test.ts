import { describe, expect, it } from "vitest";
import type { Field, Json } from "../../../../domain/collection.ts";
import {
  changedFields,
  checkDraft,
  clashingFields,
  overtakenFields,
  packDraft,
  rebased,
  unpackDraft,
  type RowDraft,
  shownEntry,
  type Stored,
  withEdit,
  withoutSaved,
} from "./row-draft.ts";

const title: Field = { key: 1, name: "title", type: "text", required: true };
const extra: Field = { key: 2, name: "extra", type: "json" };
const fields = [title, extra];
const NOTHING_TYPED: RowDraft = new Map();

function row(values: Record<string, Json>): Stored {
  return ({ name }) => ({ value: values[name] ?? null });
}

describe("a row's draft", () => {
  const opened = row({ title: "A", extra: { n: 1 } });

  it("keeps typing over a newer row and lets the other fields follow", () => {
    const draft = withEdit(NOTHING_TYPED, title, { value: "Mine" }, opened);
    const newer = row({ title: "Theirs", extra: 2 });
    expect(fields.map((field) => shownEntry(draft, field, newer).value)).toEqual(["Mine", 2]);
    expect(changedFields(draft, fields, newer)).toEqual([title]);
  });

  it("does not undo someone else's change with typing that was taken back", () => {
    const draft = withEdit(NOTHING_TYPED, title, { value: "A" }, opened);
    const newer = row({ title: "Theirs" });
    expect(shownEntry(draft, title, newer).value).toBe("Theirs");
    expect(changedFields(draft, fields, newer)).toEqual([]);
  });

  it("takes another spelling of the same value for no change, but still shows it", () => {
    const draft = withEdit(NOTHING_TYPED, extra, { value: { n: 1 }, text: '{ "n":1 }' }, opened);
    expect(changedFields(draft, fields, opened)).toEqual([]);
    expect(shownEntry(draft, extra, opened).text).toBe('{ "n":1 }');
  });

  it("keeps what was typed during a save, even if that is the old value", () => {
    const sent = withEdit(NOTHING_TYPED, title, { value: "AB" }, opened);
    const left = withoutSaved(withEdit(sent, title, { value: "A" }, opened), sent, [title], row({ title: "AB" }));
    expect(shownEntry(left, title, row({ title: "AB" })).value).toBe("A");
    expect(clashingFields(left, fields, row({ title: "AB" }))).toEqual([]);
    expect(withoutSaved(sent, sent, [title], row({ title: "AB" })).size).toBe(0);
  });

  it("finds a clash only where both changed one field in different ways, however much more is typed", () => {
    const draft = withEdit(NOTHING_TYPED, title, { value: "Mine" }, opened);
    const theirs = row({ title: "Theirs" });
    expect(clashingFields(draft, fields, row({ title: "A", extra: 2 }))).toEqual([]);
    expect(clashingFields(draft, fields, row({ title: "Mine" }))).toEqual([]);
    expect(clashingFields(withEdit(draft, title, { value: "Mine!" }, theirs), fields, theirs)).toEqual([title]);
    expect(shownEntry(withEdit(draft, title, { value: "A" }, theirs), title, theirs).value).toBe("A");
  });

  it("settles a clash with the value that was seen, and not with a later one", () => {
    const theirs = row({ title: "Theirs" });
    const kept = rebased(withEdit(NOTHING_TYPED, title, { value: "Mine" }, opened), [title], theirs);
    expect([changedFields(kept, fields, theirs), clashingFields(kept, fields, theirs)]).toEqual([[title], []]);
    expect(clashingFields(kept, fields, row({ title: "Later" }))).toEqual([title]);
  });

  it("does not clash with its own save, nor hold on to what the row has come to hold", () => {
    const sent = withEdit(NOTHING_TYPED, title, { value: "AB" }, opened);
    const saved = row({ title: "AB" });
    expect(clashingFields(withEdit(sent, title, { value: "ABC" }, opened), fields, saved, sent)).toEqual([]);
    const settled = rebased(sent, overtakenFields(sent, fields, saved), saved);
    expect(shownEntry(settled, title, row({ title: "Later" })).value).toBe("Later");
  });

  it("is stored as JSON, and ignores what is not a draft", () => {
    const draft = withEdit(NOTHING_TYPED, title, { value: "Mine" }, opened);
    expect(unpackDraft(JSON.parse(JSON.stringify(packDraft(draft))))).toEqual(draft);
    expect(packDraft(withEdit(draft, title, { value: "A" }, opened))).toBeUndefined();
    for (const junk of [undefined, "text", [1], { 1: null }, { 1: { entry: {} } }])
      expect(unpackDraft(junk).size).toBe(0);
  });

  it("counts unreadable text in an empty field as a change, and refuses it", () => {
    const empty = row({});
    const draft = withEdit(
      NOTHING_TYPED,
      extra,
      { value: null, text: "{", problem: { reason: "malformed_json" } },
      empty,
    );
    expect(changedFields(draft, fields, empty)).toEqual([extra]);
    expect(checkDraft(draft, fields, empty).problems).toEqual([
      { field: "title", reason: "required" },
      { field: "extra", reason: "malformed_json" },
    ]);
  });
});
