import transliterate from "@sindresorhus/transliterate";
import { foldText } from "./fold-text.ts";

/**
 * For `proposeName`: spells in Latin letters a text that it could not, such as Chinese, Korean, Thai or Hindi, and
 * gives any other back as it is. The tables are large, so they load only for such a text.
 */
export async function romanize(text: string): Promise<string> {
  if (!/(?![a-z])\p{L}/iu.test(transliterate(foldText(text)))) return text;
  const { default: anyAscii } = await import("any-ascii");
  return anyAscii(text);
}
