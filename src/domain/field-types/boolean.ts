import { type FieldType, wrongType } from "./field-type.ts";

const SPELLINGS = new Map([
  ["true", true],
  ["yes", true],
  ["1", true],
  ["false", false],
  ["no", false],
  ["0", false],
]);

export const boolean: FieldType = {
  storage: "boolean",
  graphql: "Boolean",
  options: ["indexed", "default"],
  parse: (input) => (typeof input === "boolean" ? { value: input } : wrongType("boolean")),
  fromText: (text) => SPELLINGS.get(text.trim().toLowerCase()) ?? text,
};
