import { languages } from "virtual:translations";
import { matchLanguage, PSEUDO_LOCALE } from "../../domain/language.ts";
import { capitalized, type Formats } from "./formats.ts";
import { ADMIN_LOCALES } from "./runtime.ts";

export interface LocaleChoice {
  tag: string;
  /** In the admin's language. */
  name: string;
  /** In the locale's own language, for someone who cannot read the present one. */
  nativeName: string;
  /** Whether the admin's text exists in it. If not, it gives English text with its own formats. */
  translated: boolean;
}

/** Intl cannot list its locales. These are widely used languages, each with the regions that format differently. */
const COMMON_TAGS = `af am ar:AE:DZ:EG:IQ:JO:MA:SA:TN az be bg bn:BD:IN bs ca cs cy da de:AT:CH:DE el
  en:AU:CA:GB:IE:IN:KE:NG:NZ:SG:US:ZA es:AR:CL:CO:ES:MX:PE:US et eu fa fi fil fr:BE:CA:CH:FR ga gl gu ha he hi hr hu hy
  id is it:CH:IT ja ka kk km kn ko lt lv mk ml mn mr ms my nb ne nl:BE:NL pa pl pt:BR:PT ro ru si sk sl sq sr sv
  sw:KE:TZ ta te th tr:TR uk ur uz vi yo zh:CN:HK:TW zu`;

const COMMON_LOCALES = COMMON_TAGS.split(/\s+/).flatMap((entry) => {
  const [language = "", ...regions] = entry.split(":");
  return [language, ...regions.map((region) => `${language}-${region}`)];
});

function nativeNameOf(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: "language", languageDisplay: "standard" }).of(tag) ?? tag;
  return capitalized(name, tag);
}

/** Locales for a picker: the shipped languages, then the rest by name. `chosen` tags are always among them. */
export function localeChoices(formats: Formats, chosen: readonly string[] = []): LocaleChoice[] {
  const { compare } = new Intl.Collator(formats.language);
  const rank = ({ tag }: LocaleChoice): number => (ADMIN_LOCALES.includes(tag) && tag !== PSEUDO_LOCALE ? 0 : 1);
  return [...new Set([...ADMIN_LOCALES, ...chosen, ...Intl.NumberFormat.supportedLocalesOf(COMMON_LOCALES)])]
    .map((tag) => ({
      tag,
      name: formats.languageName(tag),
      nativeName: nativeNameOf(tag),
      translated: matchLanguage(tag, languages) !== undefined,
    }))
    .sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name));
}

/** IANA names for a picker, UTC first. `chosen` zones are always among them, since Intl lists no aliases. */
export function timeZoneChoices(chosen: readonly string[] = []): string[] {
  return [...new Set(["UTC", ...[...chosen, ...Intl.supportedValuesOf("timeZone")].sort()])];
}
