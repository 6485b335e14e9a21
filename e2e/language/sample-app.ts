import { poWith } from "../../src/i18n-tools/testing/temporary-project.ts";

/** Each is a JSX expression, with what it shows. Without `russian`, it has no usable translation. */
export const MESSAGES: { code: string; english: string; russian?: string }[] = [
  {
    code: '[0, 1, 2, 5, 21, 100].map((n) => plural(n, { one: "# row", other: "# rows" })).join("; ")',
    english: "0 rows; 1 row; 2 rows; 5 rows; 21 rows; 100 rows",
    russian: "0 строк; 1 строка; 2 строки; 5 строк; 21 строка; 100 строк",
  },
  { code: "t`Hello, ${name}`", english: "Hello, Ada", russian: "Привет, Ada" },
  {
    code: '<SelectOrdinal value={place} one="#st" two="#nd" few="#rd" other="#th" />',
    english: "22nd",
    russian: "22-й",
  },
  { code: '<Select value={who} _me="Mine" other="Theirs" />', english: "Mine", russian: "Моё" },
  {
    code: '<Trans>Add <a href="/">a <b>new</b> row</a></Trans>',
    english: "Add a new row",
    russian: "Добавьте новую строку",
  },
  { code: "t`Order`", english: "Order", russian: "Заказ" },
  {
    code: 't({ message: "Order", context: "sorting", comment: "A column heading" })',
    english: "Order",
    russian: "Порядок",
  },
  { code: "t(open)", english: "Open", russian: "Открыть" },
  { code: "t`Up to ${size}`", english: "Up to 1,234.5", russian: "До 1 234,5" },
  {
    code: '<Plural value={21} offset={1} _1="You" one="You and # other" other="You and # others" />',
    english: "You and 20 others",
  },
  // Russian rules would make these "21 file" and "22th place".
  { code: '<Plural value={21} one="# file" other="# files" />', english: "21 files" },
  {
    code: '<SelectOrdinal value={place} one="#st place" two="#nd place" few="#rd place" other="#th place" />',
    english: "22nd place",
  },
  { code: "t`A draft`", english: "A draft" },
  { code: "t`Faulty, ${name}`", english: "Faulty, Ada" },
  { code: "<Trans>Found {markup}</Trans>", english: "Found <\u2060b>bold</b>" },
];

const ROWS = "{n, plural, one {# row} other {# rows}}";

export const SAMPLE_APP = {
  "index.html": `<!doctype html><meta charset="utf-8" /><title>Sample</title>
    <div id="root"></div><script type="module" src="/src/main.tsx"></script>`,

  "src/main.tsx": `import { msg, plural } from "@lingui/core/macro";
    import { Plural, Select, SelectOrdinal, Trans, useLingui } from "@lingui/react/macro";
    import { lazy, useState } from "react";
    import { Button, Input, SearchField } from "react-aria-components";
    import { createRoot } from "react-dom/client";
    import { AdminLocaleProvider } from "~i18n/admin-locale-provider.tsx";
    import { activateAdminLocale, bootAdminLocale } from "~i18n/runtime.ts";

    const Lazy = lazy(() => import("./lazy.tsx"));
    const open = msg({ id: "menu.open", message: "Open" });
    const [name, place, who, size, markup] = ["Ada", 22, "me", 1234.5, "<b>bold</b>"];

    function App() {
      const { t } = useLingui();
      const [opened, setOpened] = useState(false);
      return <>
        {["ru", "ar-EG"].map((tag) => <button key={tag} onClick={() => activateAdminLocale(tag)}>{tag}</button>)}
        <button onClick={() => setOpened(true)}>lazy</button>
        <SearchField aria-label="search"><Input /><Button /></SearchField>
        <ul>${MESSAGES.map(({ code }) => `<li>{${code}}</li>`).join("\n")}</ul>
        {opened && <Lazy />}
      </>;
    }
    bootAdminLocale().then(() => createRoot(root).render(<AdminLocaleProvider><App /></AdminLocaleProvider>));`,

  "src/lazy.tsx": `import { Trans } from "@lingui/react/macro";
    import { messages } from "../locales/ar.po";
    export default () => <h1 data-imported={Object.keys(messages).length}><Trans>Another screen</Trans></h1>;`,

  "locales/ru.po": `${poWith({
    [ROWS]: "{n, plural, one {# строка} few {# строки} many {# строк} other {# строки}}",
    "Hello, {name}": "Привет, {name}",
    "{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}": "{place, selectordinal, other {#-й}}",
    "{who, select, me {Mine} other {Theirs}}": "{who, select, me {Моё} other {Чужое}}",
    "Add <0>a <1>new</1> row</0>": "Добавьте <0><1>новую</1> строку</0>",
    Order: "Заказ",
    "menu.open": "Открыть",
    "Up to {size}": "До {size}",
    "Faulty, {name}": "Ошибка, {name",
    "Another screen": "Другой экран",
  })}msgctxt "sorting"\n${poWith({ Order: "Порядок" })}#, fuzzy\n${poWith({ "A draft": "Черновик" })}`,

  "locales/ar.po": poWith({
    [ROWS]: "{n, plural, zero {لا صفوف} one {صف واحد} two {صفان} few {# صفوف} many {# صفًا} other {# صف}}",
    "Hello, {name}": "مرحبًا {name}",
  }),
};
