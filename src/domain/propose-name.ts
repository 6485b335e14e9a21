import transliterate from "@sindresorhus/transliterate";
import { isSystemName, MAX_NAME_LENGTH } from "./collection.ts";
import { foldText } from "./fold-text.ts";

// Leaves room for a number at the end.
const LONGEST_STEM = MAX_NAME_LENGTH - 4;

/**
 * An API name for a label in any script, unlike those `taken`. `generic` stands in where the label has no Latin
 * spelling, and goes before one that starts with a digit.
 */
export function proposeName(label: string, generic: string, taken: readonly string[]): string {
  if (label.trim() === "") return "";
  const words: string[] =
    transliterate(foldText(label))
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/[a-z0-9]+/g) ?? [];
  if (!/^[a-z]/.test(words[0] ?? "")) words.unshift(generic);
  const stem = words.join("_").slice(0, LONGEST_STEM).replace(/_$/, "");
  let name = stem;
  for (let number = 2; taken.includes(name) || isSystemName(name); number++) name = `${stem}_${number}`;
  return name;
}
