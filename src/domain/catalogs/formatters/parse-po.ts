// Reads gettext's PO format. Lingui's reader is not used because it skips what it cannot parse and keeps no lines,
// so a damaged file would lose translations in silence.
import { type Catalog, type CatalogEntry, CatalogError } from "../catalog.ts";

type Keyword = "msgctxt" | "msgid" | "msgstr";

interface Draft extends Partial<Record<Keyword, string>> {
  line: number;
  entry: Omit<CatalogEntry, "key" | "translation">;
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };

function syntax(line: number, detail: string): CatalogError {
  return new CatalogError(line, { reason: "syntax", detail });
}

function unquote(text: string, line: number): string {
  if (!/^"(?:[^"\\]|\\.)*"$/s.test(text))
    throw syntax(line, 'expected text in straight double quotes, with \\" inside');
  return text.slice(1, -1).replace(/\\(.)/gs, (escape, character: string) => {
    const value = /["\\]/.test(character) ? character : ESCAPES[character];
    if (value === undefined) throw syntax(line, `unknown escape ${escape}; write a backslash as \\\\`);
    return value;
  });
}

function addComment({ entry }: Draft, text: string): void {
  const body = text.slice(2).trim();
  if (text.startsWith("#.")) (entry.notes ??= []).push(body);
  else if (text.startsWith("#:")) (entry.origins ??= []).push(...body.split(/\s+/));
  else if (text.startsWith("#,")) entry.fuzzy ||= body.split(/\s*,\s*/).includes("fuzzy");
  else if (!text.startsWith("#|")) (entry.comments ??= []).push(text.slice(1).replace(/^ /, ""));
}

function readDrafts(text: string): Draft[] {
  let draft: Draft = { line: 1, entry: {} };
  const drafts = [draft];
  let open: Keyword | undefined;

  for (const [index, raw] of text.split("\n").entries()) {
    const line = index + 1;
    const obsolete = raw.trimStart().startsWith("#~");
    const content = raw
      .trim()
      .replace(/^#~\|/, "#|")
      .replace(/^#~\s*/, "");
    if (content === "") continue;
    if (content.startsWith('"')) {
      if (!open) throw syntax(line, "quoted text must follow msgctxt, msgid or msgstr");
      draft[open] += unquote(content, line);
      continue;
    }
    if (/^(?:msgid_plural|msgstr\[)/.test(content)) {
      throw new CatalogError(line, { reason: "gettext_plural" });
    }

    const keyword = /^(?:msgctxt|msgid|msgstr)\b/.exec(content)?.[0] as Keyword | undefined;
    if (!keyword && !content.startsWith("#")) throw syntax(line, "expected msgctxt, msgid, msgstr or a # comment");
    if (keyword === "msgstr") {
      if (open !== "msgid") throw syntax(line, "msgstr must follow a msgid");
    } else if (open === "msgstr") {
      draft = { line, entry: {} };
      drafts.push(draft);
    } else if (open && !(open === "msgctxt" && keyword === "msgid")) {
      throw syntax(draft.line, "this entry has no msgstr");
    }

    open = keyword;
    if (keyword) {
      draft[keyword] = unquote(content.slice(keyword.length).trim(), line);
      draft.line = line;
      if (obsolete) draft.entry.obsolete = true;
    } else addComment(draft, content);
  }
  if (open && open !== "msgstr") throw syntax(draft.line, "this entry has no msgstr");
  return drafts.filter(({ msgstr }) => msgstr !== undefined);
}

function readHeaders(text: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(text.matchAll(/^([^:\n]+):(.*)$/gm), ([, name, value]) => [name, value?.trim()]),
  );
}

export function parsePo(text: string): Catalog {
  const drafts = readDrafts(text);
  const header = drafts.find(({ msgid, msgctxt }) => msgid === "" && msgctxt === undefined);
  const { Language: locale, ...headers } = readHeaders(header?.msgstr ?? "");
  return {
    locale: locale || undefined,
    localeLine: text.split("\n").findIndex((line) => line.includes('"Language:')) + 1 || header?.line,
    comments: header?.entry.comments,
    headers,
    entries: drafts
      .filter((draft) => draft !== header)
      .map(({ msgid = "", msgctxt, msgstr = "", line, entry }) => ({
        ...entry,
        key: msgid,
        context: msgctxt,
        translation: msgstr,
        line,
      })),
  };
}
