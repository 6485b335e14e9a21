import { type Catalog, qualifiedKey } from "../catalog.ts";

export type KeyTree = Map<string, string | KeyTree>;

const DOTTED_KEY = /^[\w-]+(?:\.[\w-]+)+$/;

/** Translations by key, for formats that hold nothing else. A draft is written empty, or it would come back approved. */
export function flatKeys({ entries }: Catalog): Map<string, string> {
  return new Map(
    entries
      .filter(({ obsolete }) => !obsolete)
      .map((entry) => [qualifiedKey(entry), entry.fuzzy ? "" : entry.translation]),
  );
}

/** Nests `menu.file.open`. A sentence is not split at its full stops, nor a key whose start is a key as well. */
export function nestedKeys(catalog: Catalog): KeyTree {
  const flat = flatKeys(catalog);
  const root: KeyTree = new Map();
  for (const [key, translation] of flat) {
    const parts = key.split(".");
    const nests = DOTTED_KEY.test(key) && !parts.some((_, end) => end > 0 && flat.has(parts.slice(0, end).join(".")));
    let branch = root;
    for (const part of nests ? parts.slice(0, -1) : []) {
      if (!branch.has(part)) branch.set(part, new Map());
      branch = branch.get(part) as KeyTree;
    }
    branch.set(nests ? (parts.at(-1) ?? key) : key, translation);
  }
  return root;
}
