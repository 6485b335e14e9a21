import type { Label } from "../../../domain/collection.ts";

/** A label as it is stored: trimmed, without empty translations, and undefined if nothing is left. */
export function tidyLabel(label: Label): Label | undefined {
  if (typeof label === "string") return label.trim() || undefined;
  const texts = Object.entries(label).flatMap(([tag, text]) => (text.trim() ? [[tag, text.trim()] as const] : []));
  return texts.length > 0 ? Object.fromEntries(texts) : undefined;
}
