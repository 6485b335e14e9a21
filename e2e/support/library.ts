import type { CollectionInput } from "../../src/domain/wire/collections.ts";
import type { Api } from "./api.ts";

const AUTHORS: CollectionInput = { slug: "authors", fields: [{ name: "name", type: "text", required: true }] };

const BOOKS: CollectionInput = {
  slug: "books",
  fields: [
    { name: "title", type: "text", required: true, unique: true },
    { name: "author", type: "relation", to: "authors" },
    { name: "status", type: "text", choices: ["draft", "published"], default: "draft" },
    { name: "pages", type: "integer", min: 1 },
    { name: "price", type: "number" },
    { name: "in_stock", type: "boolean" },
    { name: "published", type: "date" },
    { name: "checked", type: "timestamp" },
    { name: "summary", type: "longtext" },
    { name: "reference", type: "uuid" },
    { name: "extra", type: "json" },
  ],
};

/** Two related collections that between them have a field of every type, with the books `atlas` and `primer`. */
export async function createLibrary(api: Api): Promise<void> {
  await api.post("/collections", AUTHORS);
  await api.post("/collections", BOOKS);
  await api.post("/items/authors", [
    { id: "zeta", name: "Zeta Press" },
    { id: "omega", name: "Ömega Society" },
  ]);
  await api.post("/items/books", [
    {
      id: "atlas",
      title: "Atlas",
      author: "zeta",
      status: "published",
      pages: 1200,
      price: 49.5,
      in_stock: true,
      published: "2020-04-08",
      checked: "2024-01-15T09:30:00Z",
      summary: "Maps of everywhere.",
      reference: "3f2b8c1e-5d4a-4b6f-9c7e-1a2b3c4d5e6f",
      extra: { shelf: 4 },
    },
    { id: "primer", title: "Primer", author: "omega", summary: "12" },
  ]);
}
