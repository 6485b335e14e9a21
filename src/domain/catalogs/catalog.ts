export interface CatalogEntry {
  /** What names the message: its source text, or a key of its own. */
  key: string;
  /** Tells apart messages that have the same key. */
  context?: string;
  /** The source text, where the key is not that text. */
  source?: string;
  /** Empty while untranslated. */
  translation: string;
  /** A draft that awaits review and is not shown to users. */
  fuzzy?: boolean;
  /** Kept for reference after its message went out of use. */
  obsolete?: boolean;
  /** Written by translators. */
  comments?: string[];
  /** Written by developers, for translators. */
  notes?: string[];
  /** The files that use the message. */
  origins?: string[];
  /** Where the entry stands in the file that it was read from. */
  line?: number;
}

export interface Catalog {
  /** The language of the translations, where the format records one. */
  locale?: string;
  localeLine?: number;
  sourceLocale?: string;
  /** Comments and headers at the top of a PO file. */
  comments?: string[];
  headers?: Record<string, string>;
  entries: CatalogEntry[];
}

export interface CatalogFormatter {
  /** What `--format` calls it. */
  name: string;
  /** File name endings, each with its dot. The first is used for exports. */
  extensions: readonly [string, ...string[]];
  /** Whether an entry can say that it awaits review, and so that it no longer does. */
  marksDrafts?: boolean;
  /** The charset that a file declares, given its start decoded as Latin-1. */
  declaredCharset?: (start: string) => string | undefined;
  /** Gets decoded text with `\n` line ends. Throws a `CatalogError` for a broken file. */
  parse: (text: string) => Catalog;
  serialize: (catalog: Catalog) => string;
}

export type CatalogFault =
  | { reason: "syntax"; detail: string }
  | { reason: "unknown_charset"; charset: string }
  | { reason: "wrong_charset"; charset: string }
  | { reason: "duplicate_key"; key: string }
  | { reason: "not_text"; key: string }
  | { reason: "gettext_plural" };

/** Why a file cannot be read, and where. It holds data only, so that the command line and the admin can each word it. */
export class CatalogError extends Error {
  readonly line: number;
  readonly fault: CatalogFault;

  constructor(line: number, fault: CatalogFault) {
    super(`line ${line}: ${fault.reason}`);
    this.name = "CatalogError";
    this.line = line;
    this.fault = fault;
  }
}

const CONTEXT_SEPARATOR = "::";

/** Context and key as one string: an entry's identity, and its name in formats that have no field for a context. */
export function qualifiedKey({ key, context }: Pick<CatalogEntry, "key" | "context">): string {
  return context ? context + CONTEXT_SEPARATOR + key : key;
}
