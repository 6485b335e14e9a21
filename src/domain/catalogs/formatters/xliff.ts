// Writes XLIFF 1.2, which every translation tool reads, and reads 1.2 and 2.x. ICU syntax travels as plain text.
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { type Catalog, type CatalogEntry, CatalogError, type CatalogFormatter, qualifiedKey } from "../catalog.ts";
import { lineFinder } from "../line-finder.ts";

const DRAFT_STATE = /^(?:needs-|new$|initial$)/;

function nameOf(element: XmlElement): string {
  return element.name.replace(/^.*:/, "");
}

/** The outermost elements of these names. A tool's suggestions, which hold sources and targets too, are passed over. */
function find(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children
    .filter((child) => child instanceof XmlElement)
    .filter((child) => !["alt-trans", "matches"].includes(nameOf(child)))
    .flatMap((child) => (names.includes(nameOf(child)) ? child : find(child, ...names)));
}

/** Tools wrap placeholders in elements of their own, and say in an attribute what each stands for. */
function textOf({ children, attributes }: XmlElement): string {
  const inner = children
    .map((c) => (c instanceof XmlElement ? textOf(c) : c instanceof XmlText ? c.text : ""))
    .join("");
  return inner || (attributes["equiv-text"] ?? attributes.equiv ?? "");
}

function readRoot(text: string): XmlElement {
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (root && nameOf(root) === "xliff") return root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new CatalogError(error.line, {
      reason: "syntax",
      detail: `invalid XML: ${error.message.split(" (line")[0]}`,
    });
  }
  throw new CatalogError(1, { reason: "syntax", detail: "expected an <xliff> element" });
}

function readUnit(unit: XmlElement, line: number): CatalogEntry {
  const key = unit.attributes.resname ?? unit.attributes.name ?? unit.attributes.id;
  if (key === undefined) throw new CatalogError(line, { reason: "syntax", detail: "this unit has no id" });
  const targets = find(unit, "target");
  const source = find(unit, "source").map(textOf).join("");
  const isComment = ({ attributes }: XmlElement): boolean => (attributes.from ?? attributes.category) === "translator";
  const notes = find(unit, "note");
  return {
    key,
    source: source === key ? undefined : source,
    translation: targets.map(textOf).join(""),
    fuzzy: [...targets, ...find(unit, "segment")].some(({ attributes }) => DRAFT_STATE.test(attributes.state ?? "")),
    comments: notes.filter(isComment).map(textOf),
    notes: notes.filter((note) => !isComment(note)).map(textOf),
    line,
  };
}

function parse(text: string): Catalog {
  const lineAt = lineFinder(text);
  const root = readRoot(text);
  const declared = [root, ...find(root, "file")].flatMap(({ attributes, start }) => {
    const locale = attributes.trgLang ?? attributes["target-language"];
    return locale ? { locale, localeLine: lineAt(start) } : [];
  });
  const other = declared.find(({ locale }) => locale !== declared[0]?.locale);
  if (other)
    throw new CatalogError(other.localeLine, { reason: "syntax", detail: "a file may hold one language only" });
  return {
    ...declared[0],
    entries: find(root, "trans-unit", "unit").map((unit) => readUnit(unit, lineAt(unit.start))),
  };
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function writeUnit(entry: CatalogEntry, index: number): string[] {
  const state = entry.translation === "" ? "new" : entry.fuzzy ? "needs-review-translation" : "translated";
  return [
    `<trans-unit id="${index + 1}" resname="${escape(qualifiedKey(entry))}" xml:space="preserve">`,
    `  <source>${escape(entry.source ?? entry.key)}</source>`,
    `  <target state="${state}">${escape(entry.translation)}</target>`,
    ...(entry.notes ?? []).map((note) => `  <note from="developer">${escape(note)}</note>`),
    ...(entry.comments ?? []).map((comment) => `  <note from="translator">${escape(comment)}</note>`),
    "</trans-unit>",
  ];
}

function serialize({ locale, sourceLocale = "en", entries }: Catalog): string {
  const target = locale ? ` target-language="${escape(locale)}"` : "";
  const units = entries.filter(({ obsolete }) => !obsolete).flatMap(writeUnit);
  return `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="messages" datatype="plaintext" source-language="${escape(sourceLocale)}"${target}>
    <body>
${units.map((line) => `      ${line}\n`).join("")}    </body>
  </file>
</xliff>
`;
}

export const xliff: CatalogFormatter = {
  name: "xliff",
  extensions: [".xlf", ".xliff"],
  marksDrafts: true,
  declaredCharset: (start) => /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1],
  parse,
  serialize,
};
