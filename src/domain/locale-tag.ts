/** The canonical spelling of a BCP 47 tag (`pt_br` gives `pt-BR`), or undefined for anything else. */
export function canonicalLocale(tag: string): string | undefined {
  // Five to eight letters are well-formed but name no language, so "turkish" would pass and then mean nothing.
  if (tag.length > 64 || !/^[a-z]{2,3}(?:[-_]|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** An IANA time zone with its case corrected, or undefined. An alias stays as given: `Asia/Kolkata` is not renamed. */
export function canonicalTimeZone(zone: string): string | undefined {
  if (!/^[a-z]/i.test(zone)) return undefined;
  try {
    const resolved = new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone;
    return resolved.toLowerCase() === zone.toLowerCase() ? resolved : zone;
  } catch {
    return undefined;
  }
}
