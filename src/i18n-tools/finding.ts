import type { CatalogFault } from "../domain/catalogs/catalog.ts";
import type { MessageFault } from "../domain/catalogs/compare-messages.ts";

export interface Finding {
  file: string;
  line: number;
  text: string;
  /** Worth a look, but no reason to fail. */
  advice?: boolean;
}

export function formatFinding({ file, line, text, advice }: Finding): string {
  return `${file}:${line}: ${advice ? "advice" : "error"}: ${text}`;
}

/** Input that a command will not work on. Nothing has been written when it is thrown. */
export class Refusal extends Error {
  constructor(cause: string | readonly Finding[]) {
    super(typeof cause === "string" ? cause : cause.map(formatFinding).join("\n"));
    this.name = "Refusal";
  }
}

export function describeFault(fault: CatalogFault | MessageFault): string {
  switch (fault.reason) {
    case "syntax":
      return fault.detail;
    case "unknown_charset":
      return `the charset ${fault.charset} is unknown; save the file as UTF-8`;
    case "wrong_charset":
      return `this is not ${fault.charset} text; save and declare the file as UTF-8, or import it with --charset`;
    case "duplicate_key":
      return `${JSON.stringify(fault.key)} appears twice`;
    case "not_text":
      return `the value of ${JSON.stringify(fault.key)} is not text; put it in quotes`;
    case "gettext_plural":
      return "gettext plurals are not read; write {count, plural, one {…} other {…}} in a single msgstr";
    case "broken_icu":
      return `broken ICU syntax: ${fault.detail}`;
    case "damaged_text":
      return `the text holds U+${fault.codePoint.toString(16).toUpperCase().padStart(4, "0")}, which cannot be shown`;
    case "missing_placeholder":
      return `the placeholder {${fault.name}} is missing`;
    case "unknown_placeholder":
      return `the placeholder {${fault.name}} is not in the source`;
    case "missing_tag":
      return `the tag ${fault.name} is missing`;
    case "unknown_tag":
      return `the tag ${fault.name} is not in the source`;
    case "unbalanced_tag":
      return `the tag ${fault.name} has no partner`;
    case "missing_cases":
      return `{${fault.name}} lacks the cases ${fault.cases.join(", ")}`;
    case "unknown_cases":
      return `{${fault.name}} has cases that the source does not: ${fault.cases.join(", ")}`;
  }
}
