import { parse, type Token } from "@messageformat/parser";

export type MessageFault =
  | { reason: "broken_icu"; detail: string }
  | { reason: "damaged_text"; codePoint: number }
  | {
      reason: "missing_placeholder" | "unknown_placeholder" | "missing_tag" | "unknown_tag" | "unbalanced_tag";
      name: string;
    }
  | { reason: "missing_cases" | "unknown_cases"; name: string; cases: string[] };

type Choice = Extract<Token, { cases: unknown }>;

const TAG = /<(\/?)(\w(?:[\w.-]*\w)?)(\/?)>/g;
/** Control characters other than line breaks and tabs, half a surrogate pair, and what a failed decoding leaves. */
const DAMAGE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffd]/u;
const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

const STYLES = new Map([
  ["number", /^(?:|integer|percent)$/],
  ["date", /^(?:|short|medium|long|full|::.+)$/],
  ["time", /^(?:|short|medium|long|full)$/],
]);

function isChoice(token: Token): token is Choice {
  return "cases" in token;
}

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...(isChoice(token) ? token.cases.flatMap((c) => flatten(c.tokens)) : [])]);
}

/** ICU's grammar takes any word as a placeholder's type or style, a translated one included. */
function unknownStyle(token: Token): string[] {
  if (token.type !== "function") return [];
  const style = (token.param ?? []).map((part) => (part.type === "content" ? part.value : "{}")).join("");
  return STYLES.get(token.key)?.test(style.trim()) ? [] : [`${token.key} ${style.trim()}`.trim()];
}

/** The placeholders whose value the reader sees, as against those that only pick a case. */
function shownNames(tokens: readonly Token[], counted?: string): string[] {
  return tokens.flatMap((token) => {
    if (token.type === "octothorpe") return counted ?? [];
    if (!isChoice(token)) return "arg" in token ? token.arg : [];
    return token.cases.flatMap((c) => shownNames(c.tokens, token.type === "select" ? counted : token.arg));
  });
}

function namesIn(tokens: readonly Token[]): string[] {
  return flatten(tokens).flatMap((token) => ("arg" in token ? token.arg : []));
}

function tagsIn(message: string): string[] {
  return Array.from(message.matchAll(TAG), ([, , name, selfClosing]) => `<${name}${selfClosing}>`);
}

function without(names: readonly string[], others: readonly string[]): string[] {
  return [...new Set(names)].filter((name) => !others.includes(name));
}

function unbalancedTag(message: string): string | undefined {
  const open: string[] = [];
  for (const [tag, closing, name = "", selfClosing] of message.matchAll(TAG)) {
    if (closing && open.pop() !== `<${name}>`) return tag;
    if (!closing && !selfClosing) open.push(tag);
  }
  return open[0];
}

function caseFaults(choice: Choice, source: readonly Token[], locale: string): MessageFault[] {
  const given = choice.cases.map(({ key }) => key);
  const type = choice.type === "selectordinal" ? "ordinal" : "cardinal";
  const categories: string[] = new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories;
  const sourceCases = flatten(source)
    .filter(isChoice)
    .flatMap(({ arg, cases }) => (arg === choice.arg ? cases.map(({ key }) => key) : []));
  const needed =
    choice.type === "select" ? [...sourceCases, "other"] : PLURAL_CATEGORIES.filter((c) => categories.includes(c));
  const missing = without(needed, given);
  const unknown = choice.type === "select" && sourceCases.length > 0 ? without(given, needed) : [];
  return [
    ...(missing.length > 0 ? [{ reason: "missing_cases", name: choice.arg, cases: missing } as const] : []),
    ...(unknown.length > 0 ? [{ reason: "unknown_cases", name: choice.arg, cases: unknown } as const] : []),
  ];
}

/** What is wrong with a translation into `locale` of an ICU message. Compare a source with itself to check it. */
export function compareMessages(source: string, translation: string, locale: string): MessageFault[] {
  const codePoint = DAMAGE.exec(translation)?.[0].codePointAt(0);
  if (codePoint !== undefined) return [{ reason: "damaged_text", codePoint }];

  let expected: Token[], actual: Token[];
  try {
    [expected, actual] = [parse(source), parse(translation)];
  } catch (error) {
    const detail = (error as Error).message.split("\n")[0]?.replace(/ at line \d+ col (\d+):$/, " at character $1");
    return [{ reason: "broken_icu", detail: detail ?? "" }];
  }
  const [style] = flatten(actual).flatMap(unknownStyle);
  if (style) return [{ reason: "broken_icu", detail: `"${style}" is not a known format` }];

  const selects = flatten(expected).flatMap((token) => (token.type === "select" ? token.arg : []));
  const missing = [...without(shownNames(expected), shownNames(actual)), ...without(selects, namesIn(actual))];
  const unbalanced =
    unbalancedTag(source) === undefined || source === translation ? unbalancedTag(translation) : undefined;
  return [
    ...missing.map((name) => ({ reason: "missing_placeholder", name }) as const),
    ...without(namesIn(actual), namesIn(expected)).map((name) => ({ reason: "unknown_placeholder", name }) as const),
    ...without(tagsIn(source), tagsIn(translation)).map((name) => ({ reason: "missing_tag", name }) as const),
    ...without(tagsIn(translation), tagsIn(source)).map((name) => ({ reason: "unknown_tag", name }) as const),
    ...(unbalanced ? [{ reason: "unbalanced_tag", name: unbalanced } as const] : []),
    ...flatten(actual)
      .filter(isChoice)
      .flatMap((choice) => caseFaults(choice, expected, locale)),
  ];
}
