import { compareMessages, type MessageFault } from "../catalogs/compare-messages.ts";

const PRINTF = /(?<!%)%(?:\d+\$|\(\w+\))?(?:\.\d+)?[sdif@](?!\p{L})/gu;
const BRACED = /\{\{[^{}]+\}\}|\{\w+(?=[,}])/g;
const ICU_CHOICE = /,\s*(?:plural|select|selectordinal)\s*,/;

function differences(source: string, translation: string, pattern: RegExp): MessageFault[] {
  const namesIn = (text: string): string[] => [
    ...new Set(text.match(pattern)?.map((found) => found.replace(/\s/g, "").replace(/^\{\w+$/, "$&}"))),
  ];
  const [expected, actual] = [namesIn(source), namesIn(translation)];
  return [
    ...expected.flatMap((name) => (actual.includes(name) ? [] : ({ reason: "missing_placeholder", name } as const))),
    ...actual.flatMap((name) => (expected.includes(name) ? [] : ({ reason: "unknown_placeholder", name } as const))),
  ];
}

function isUnreadable({ reason }: MessageFault): boolean {
  return reason === "broken_icu" || reason === "damaged_text";
}

/**
 * What is wrong with a translation of an app's string, naming each placeholder as it is typed. Apps differ: a source
 * that is ICU is checked as that, and `{{name}}` and `%s` are compared as they stand.
 */
export function checkPlaceholders(source: string, translation: string, locale: string): MessageFault[] {
  if (!/[{<%\ufffd]/.test(source + translation)) return [];
  const printf = differences(source, translation, PRINTF);
  const faults = compareMessages(source, translation, locale);
  const isMustache = source.includes("{{") && !ICU_CHOICE.test(source);
  if (isMustache || (faults.some(isUnreadable) && compareMessages(source, source, locale).some(isUnreadable))) {
    return [...differences(source, translation, BRACED), ...printf];
  }
  const icu = faults.flatMap((fault): MessageFault | [] => {
    // A lone `<br>` in the source is no fault of a translation that copies it.
    if (fault.reason === "unbalanced_tag" && source === translation) return [];
    const isPlaceholder = fault.reason === "missing_placeholder" || fault.reason === "unknown_placeholder";
    return isPlaceholder ? { ...fault, name: `{${fault.name}}` } : fault;
  });
  return [...icu, ...printf];
}
