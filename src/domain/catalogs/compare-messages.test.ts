import { expect, test } from "vitest";
import { compareMessages } from "./compare-messages.ts";

const ROWS = "{n, plural, one {# row} other {# rows}}";
const WHO = "{who, select, me {Mine} other {Theirs}}";

test.each([
  ["ja", ROWS, "{n} 行"],
  ["ru", ROWS, "{n, plural, one {# строка} few {# строки} many {# строк} other {# строки}}"],
  ["tr", "{n, plural, one {Row} other {Rows}}", "Satır"],
  ["tr", "{n} rows", "{n, plural, one {Bir satır} other {# satır}}"],
  ["tr", "Open <0>{name}</0> in <1/>", "<1/> içinde <0>{name}</0>'i aç"],
  ["tr", "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", "{n, selectordinal, other {#.}}"],
])("%s: %s may become %s", (locale, source, translation) => {
  expect(compareMessages(source, translation, locale)).toEqual([]);
});

test.each([
  ["fr", "The {name}", "L'{name}'", { reason: "missing_placeholder", name: "name" }],
  ["tr", ROWS, "{n, plural, one {satır} other {satır}}", { reason: "missing_placeholder", name: "n" }],
  ["ru", ROWS, "{n, plural, one {#} other {#}}", { reason: "missing_cases", name: "n", cases: ["few", "many"] }],
  ["tr", ROWS, "{n, plural, bir {#} other {#}}", { reason: "broken_icu" }],
  ["tr", WHO, "Benim", { reason: "missing_placeholder", name: "who" }],
  ["tr", WHO, "{who, select, other {Onların}}", { reason: "missing_cases", cases: ["me"] }],
  ["tr", WHO, "{who, select, me {A} ben {B} other {C}}", { reason: "unknown_cases", cases: ["ben"] }],
  ["tr", "<0>a</0> <1>b</1>", "<0>a <1>b</0></1>", { reason: "unbalanced_tag", name: "</0>" }],
  ["tr", "Save", "Kaydet\0", { reason: "damaged_text", codePoint: 0 }],
  ["tr", "Save", "<b>Kaydet</b>", { reason: "unknown_tag", name: "<b>" }],
  ["tr", "{n} rows", "{n, sayı} satır", { reason: "broken_icu" }],
  ["tr", "On {day, date}", "{day, date, kısa}", { reason: "broken_icu" }],
])("%s: %s may not become %s", (locale, source, translation, fault) => {
  expect(compareMessages(source, translation, locale)).toMatchObject([fault]);
});
