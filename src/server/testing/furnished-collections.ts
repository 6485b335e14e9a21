// Between them, every field type and every option.

export const AUTHORS = {
  slug: "authors",
  label: { en: "Authors", tr: "Yazarlar" },
  titleField: "name",
  fields: [
    { name: "name", type: "text", required: true, unique: true, min: 2, max: 80 },
    { name: "mentor", type: "relation", to: "authors", onDelete: "set_null" },
  ],
};

export const BOOKS = {
  slug: "books",
  label: "Books",
  titleField: "title",
  fields: [
    { name: "title", type: "text", label: { en: "Title", ar: "العنوان" }, localized: true },
    { name: "blurb", type: "longtext", max: 2000 },
    { name: "state", type: "text", choices: ["draft", "out"], choiceLabels: { out: "Published" }, default: "draft" },
    { name: "pages", type: "integer", indexed: true, min: 1, max: 5000 },
    { name: "price", type: "number", min: 0 },
    { name: "signed", type: "boolean", default: false },
    { name: "published", type: "date", min: "1400-01-01" },
    { name: "listed", type: "timestamp", default: "$now" },
    { name: "code", type: "uuid", unique: true },
    { name: "details", type: "json" },
    { name: "author", type: "relation", to: "authors", onDelete: "restrict" },
  ],
};

export const NOTES = {
  slug: "notes",
  ownerScoped: true,
  fields: [
    { name: "text", type: "text", indexed: true },
    { name: "book", type: "relation", to: "books", onDelete: "cascade" },
  ],
};

export const FULL_BOOK = {
  title: "Snow",
  blurb: "Two lines,\nwith 'quotes' and 😀",
  state: "out",
  pages: 436,
  price: 0.30000000000000004,
  signed: true,
  published: "2002-01-31",
  listed: "2020-02-29T23:59:59.999Z",
  details: { z: [1, null, "İ"], a: { nested: true } },
  author: "zoe",
};
