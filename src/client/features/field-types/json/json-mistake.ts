import { visit } from "jsonc-parser";

/** The line of the first mistake, from 1. `JSON.parse` tells it only in English, and not in every browser. */
export function mistakeIn(text: string): number | undefined {
  let first: number | undefined;
  visit(text, { onError: (_error, _offset, _length, line) => void (first ??= line + 1) }, { disallowComments: true });
  return first;
}
