import { describe, expect, it } from "vitest";
import type { Field, Json } from "../../../../domain/collection.ts";
import {
  changedFields,
  checkDraft,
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
    const left = withoutSaved(withEdit(sent, title, { value: "A" }, opened), sent);
    expect(shownEntry(left, title, row({ title: "AB" })).value).toBe("A");
    expect(withoutSaved(sent, sent).size).toBe(0);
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
