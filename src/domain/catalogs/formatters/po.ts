import type { Catalog, CatalogEntry, CatalogFormatter } from "../catalog.ts";
import { parsePo } from "./parse-po.ts";

/** How Lingui's own tools recognise a msgid that is a key and not the source text. */
const OWN_KEY_NOTE = "js-lingui-explicit-id";
const SOURCE_NOTE = "Source: ";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", '"': '\\"', "\\": "\\\\" };

function quote(text: string): string {
  return `"${text.replace(/[\n\t\r"\\]/g, (character) => ESCAPES[character] ?? character)}"`;
}

function commentLines(mark: string, comments: readonly string[] = []): string[] {
  return comments.flatMap((comment) => comment.split("\n")).map((line) => `${mark} ${line}`.trimEnd());
}

function writeEntry({ key, context, source, translation, fuzzy, obsolete, ...entry }: CatalogEntry): string[] {
  const prefix = obsolete ? "#~ " : "";
  const sourceNotes = source === undefined ? [] : [OWN_KEY_NOTE, SOURCE_NOTE + JSON.stringify(source)];
  return [
    ...commentLines("#", entry.comments),
    ...commentLines("#.", [...(entry.notes ?? []), ...sourceNotes]),
    ...commentLines("#:", entry.origins),
    ...(fuzzy ? ["#, fuzzy"] : []),
    ...(context ? [`${prefix}msgctxt ${quote(context)}`] : []),
    `${prefix}msgid ${quote(key)}`,
    `${prefix}msgstr ${quote(translation)}`,
  ];
}

/** Lines are not wrapped, so that a changed word is one changed line. */
function serialize({ locale, comments, headers, entries }: Catalog): string {
  const allHeaders = {
    ...headers,
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    Language: locale?.replaceAll("-", "_") ?? "",
  };
  const headerLines = Object.entries(allHeaders).map(([name, value]) => quote(`${name}: ${value}\n`));
  const header = [...commentLines("#", comments), 'msgid ""', 'msgstr ""', ...headerLines];
  return [header, ...entries.map(writeEntry)].map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function withSource(entry: CatalogEntry): CatalogEntry {
  if (!entry.notes?.includes(OWN_KEY_NOTE)) return entry;
  const sourceNote = entry.notes.find((note) => note.startsWith(SOURCE_NOTE));
  const notes = entry.notes.filter((note) => note !== OWN_KEY_NOTE && note !== sourceNote);
  try {
    return { ...entry, notes, source: String(JSON.parse(sourceNote?.slice(SOURCE_NOTE.length) ?? "")) };
  } catch {
    // An editor may rewrap the note. The source is only a reminder, which the next extraction writes again.
    return { ...entry, notes };
  }
}

export const po: CatalogFormatter = {
  name: "po",
  extensions: [".po"],
  marksDrafts: true,
  // A template leaves the word CHARSET where a translator's editor will put one.
  declaredCharset: (start) => /Content-Type:[^\n]*?charset=(?!CHARSET\b)([\w.:-]+)/.exec(start)?.[1],
  parse(text) {
    const catalog = parsePo(text);
    return { ...catalog, entries: catalog.entries.map(withSource) };
  },
  serialize,
};

/** A template: the messages with no language and no translations. */
export const pot: CatalogFormatter = {
  ...po,
  name: "pot",
  extensions: [".pot"],
  serialize: ({ entries }) =>
    serialize({
      entries: entries
        .filter(({ obsolete }) => !obsolete)
        .map((entry) => ({ ...entry, translation: "", fuzzy: false, comments: [] })),
    }),
};
