import { foldText } from "../fold-text.ts";
import { type CellReader, cellText } from "../sheets/cell.ts";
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

// As spreadsheets and people write them, without case or accents.
const YES =
  "true yes wahr ja vrai oui verdadero si verdadeiro sim vero waar sant sand tosi kylla prawda tak pravda igaz igen dogru evet истина да так ναι نعم כן はい 是 예 हाँ";
const NO =
  "false no falsch nein faux non falso nao onwaar nee falskt falsk nej nei epatosi ei falsz nie nepravda ne hamis nem yanlis hayir ложь нет ні οχι لا לא いいえ 否 아니요 नहीं";
let words: Map<string, boolean> | undefined;

function wordIn(text: string): boolean | undefined {
  words ??= new Map([YES, NO].flatMap((list) => list.split(" ").map((word) => [word, list === YES] as const)));
  return words.get(foldText(text.trim()));
}

export const booleanCells: CellReader = {
  read(cell) {
    const text = cellText(cell).trim();
    // These count only where the field is known to be a yes or no: by themselves they could be anything.
    const sign = /^(?:[1ytx✓✔]|on)$/i.test(text) ? true : /^(?:[0nf]|off)$/i.test(text) ? false : undefined;
    return { value: sign ?? wordIn(text) ?? cell };
  },
  suggests: (cell, typed) =>
    typeof cell === "string" ? !typed && wordIn(cell) !== undefined : typeof cell === "boolean",
};
