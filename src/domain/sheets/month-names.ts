import { foldText } from "../fold-text.ts";

const LANGUAGES = "en en-GB de de-AT fr es pt it nl sv da nb fi pl cs sk hu ro tr ru uk el id ar he hi".split(" ");

let months: Map<string, number | undefined> | undefined;

function keyOf(name: string): string {
  return foldText(name).replaceAll(".", "");
}

function learnMonths(): Map<string, number | undefined> {
  const learnt = new Map<string, number | undefined>();
  // Many languages inflect the month when a day stands beside it.
  const styles = (["long", "short"] as const).flatMap((month) => [{ month }, { month, day: "numeric" as const }]);
  for (const language of LANGUAGES) {
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(language, { ...style, timeZone: "UTC", calendar: "gregory" });
      for (let month = 1; month <= 12; month++) {
        const part = format.formatToParts(Date.UTC(2001, month - 1, 15)).find(({ type }) => type === "month");
        const key = keyOf(part?.value ?? "");
        learnt.set(key, learnt.has(key) && learnt.get(key) !== month ? undefined : month);
      }
    }
  }
  return learnt;
}

/** From 1. A word that names different months in different languages names none. */
export function monthNamed(name: string): number | undefined {
  return (months ??= learnMonths()).get(keyOf(name));
}
