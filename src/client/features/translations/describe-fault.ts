import { t } from "@lingui/core/macro";
import type { MessageFault } from "../../../domain/catalogs/compare-messages.ts";
import { getFormats } from "../../i18n/use-formats.ts";

/** Keeps braces and percent signs in their order within a right-to-left sentence. */
function isolated(code: string): string {
  return `\u2066${code}\u2069`;
}

/** A sentence in the active language. Call it while rendering, under `useLingui()`. */
export function describeFault(fault: MessageFault): string {
  if (fault.reason === "broken_icu") return t`A placeholder is not written correctly. Check its braces.`;
  if (fault.reason === "damaged_text") return t`The text has a damaged character.`;
  const placeholder = isolated(fault.name);
  switch (fault.reason) {
    case "missing_placeholder":
    case "missing_tag":
      return t`The placeholder ${placeholder} is missing.`;
    case "unknown_placeholder":
    case "unknown_tag":
      return t`The placeholder ${placeholder} is not in the original.`;
    case "unbalanced_tag":
      return t`The tag ${placeholder} must be both opened and closed.`;
    case "missing_cases":
    case "unknown_cases": {
      const forms = getFormats().list(fault.cases.map(isolated));
      return fault.reason === "missing_cases"
        ? t`The placeholder ${placeholder} also needs these forms: ${forms}.`
        : t`The placeholder ${placeholder} has forms that the original lacks: ${forms}.`;
    }
  }
}
