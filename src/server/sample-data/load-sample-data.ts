import type { FieldInput, Label } from "../../domain/collection.ts";
import { createCollection } from "../collections/edit-collections.ts";
import type { SchemaEdit } from "../collections/schema-edit.ts";
import { createItems } from "../items/create-items.ts";
import type { Writing } from "../items/writing.ts";
import continents from "./continents.json" with { type: "json" };
import countries from "./countries.json" with { type: "json" };
import labels from "./labels.json" with { type: "json" };
import regions from "./regions.json" with { type: "json" };

// The rows and the continents' names come from Unicode CLDR; see NOTICE. The labels are model-translated.
const LABELS: Record<string, Label> = labels;

const SAMPLES: { slug: string; rows: unknown[]; fields: FieldInput[] }[] = [
  {
    slug: "regions",
    rows: regions,
    fields: [
      { name: "name", type: "text", required: true, unique: true },
      { name: "continent", type: "text", choices: Object.keys(continents), choiceLabels: continents },
    ],
  },
  {
    slug: "countries",
    rows: countries,
    fields: [
      { name: "name", type: "text", required: true, indexed: true },
      { name: "native_name", type: "text" },
      { name: "region", type: "relation", to: "regions" },
      { name: "population", type: "integer", min: 0 },
      { name: "literacy", type: "number", min: 0, max: 100 },
      { name: "un_member", type: "boolean" },
      { name: "currency", type: "text", min: 3, max: 3 },
      { name: "currency_since", type: "date" },
      { name: "languages", type: "longtext" },
    ],
  },
];

/** Gives the new slugs, the most interesting first. */
export async function loadSampleData(edit: SchemaEdit, writing: () => Writing): Promise<string[]> {
  for (const { slug, rows, fields } of SAMPLES) {
    const labelled = fields.map((field) => ({ ...field, label: LABELS[field.name] }));
    const collection = await createCollection(edit, { slug, label: LABELS[slug], fields: labelled });
    await createItems(writing(), collection, rows, true);
  }
  return SAMPLES.map(({ slug }) => slug).toReversed();
}
