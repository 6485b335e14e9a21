import type { BrowserContext, Page } from "@playwright/test";

/** What is the same in every language, and the test's own data: Greek words, and API names that start with `x_`. */
const NOT_TRANSLATED = new RegExp(
  [
    /\w+@example\.com/.source,
    /\p{Script=Greek}+|\bx_\w+/u.source,
    /Dragoman|UTC|GMT/.source,
    /\b(?:GET|POST|PUT|PATCH|DELETE)\b/.source,
    // The letter keys of shortcuts.
    /^\s*[ACKVZ]$/.source,
    // Parts of a date field, which react-aria takes from the locale.
    /\b(?:AM|PM|mm|dd|yyyy)\b/.source,
    /\b(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/[\w/ -]+/.source,
  ].join("|"),
  "gu",
);

/** The browser words dates, lists, units and the names of languages and zones itself. This marks them as the pseudo-locale would. */
export async function markBrowserWords(context: BrowserContext): Promise<void> {
  await context.addInitScript(`{
    const mark = (text) => "⟦" + text + "⟧";
    const names = Intl.DisplayNames.prototype, dates = Intl.DateTimeFormat.prototype;
    const { of } = names, { formatRange, formatToParts } = dates, { get } = Object.getOwnPropertyDescriptor(dates, "format");
    names.of = function (code) { return mark(of.call(this, code)); };
    dates.formatRange = function (start, end) { return mark(formatRange.call(this, start, end)); };
    dates.formatToParts = function (date) {
      return formatToParts.call(this, date).map((part) => part.type === "timeZoneName" ? { ...part, value: mark(part.value) } : part);
    };
    for (const words of [Intl.RelativeTimeFormat.prototype, Intl.ListFormat.prototype]) {
      const { format } = words;
      words.format = function (...values) { const text = format.apply(this, values); return text && mark(text); };
    }
    const lists = Intl.ListFormat.prototype, listParts = lists.formatToParts;
    lists.formatToParts = function (items) {
      return listParts.call(this, items).map((part) => part.type === "literal" ? { ...part, value: mark(part.value) } : part);
    };
    const numbers = Intl.NumberFormat.prototype, numberFormat = Object.getOwnPropertyDescriptor(numbers, "format").get;
    Object.defineProperty(numbers, "format", { get() {
      const format = numberFormat.call(this);
      return this.resolvedOptions().style === "unit" ? (value) => mark(format(value)) : format;
    } });
    Object.defineProperty(dates, "format", { get() { return (date) => mark(get.call(this)(date)); } });
  }`);
}

/** Everything that the page says to the eye or to a screen reader. */
function pageTexts(): string[] {
  const attributes = [
    "aria-label",
    "aria-description",
    "aria-roledescription",
    "aria-valuetext",
    "placeholder",
    "title",
    "alt",
  ];
  const spoken = [...document.querySelectorAll("*")].flatMap((element) =>
    attributes.flatMap((name) => element.getAttribute(name) ?? []),
  );
  const written: string[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement, textContent } = walker.currentNode;
    // Names for programs are shown as code, and are the same in every language.
    if (!parentElement?.closest("code")) written.push(textContent ?? "");
  }
  // One message can span several elements, so the page's text is judged as a whole.
  return [document.title, written.join("\n"), ...spoken];
}

function outsideMarks(text: string): string {
  const shorter = text.replace(/⟦[^⟦⟧]*⟧/g, "\n");
  return shorter === text ? text : outsideMarks(shorter);
}

export async function unmarkedText(page: Page): Promise<string[]> {
  const lines = (await page.evaluate(pageTexts)).flatMap((text) => outsideMarks(text).split("\n"));
  return [...new Set(lines.filter((line) => /\p{L}/u.test(line.replace(NOT_TRANSLATED, ""))))];
}
