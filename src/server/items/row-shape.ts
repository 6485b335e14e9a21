import { type Collection, findAttribute, type Json, type Row } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Access } from "../access/access.ts";
import type { Items } from "./items.ts";

const MAX_EXPANSIONS = 32;

/** What REST's `fields` and `expand` ask of a row. */
export interface RowShape {
  /** Undefined for all. */
  fields?: Set<string>;
  expand: Map<string, { slug: string; shape: RowShape }>;
}

function pathsIn(list: string | undefined): string[] {
  return (list ?? "").split(",").flatMap((path) => path.trim() || []);
}

/** `fields=title,author.name` picks fields and expands `author` on the way; `expand=author` gives the whole row. */
export function parseRowShape(
  access: Access,
  root: Collection,
  parameters: { fields?: string; expand?: string },
): RowShape {
  const top: RowShape = { expand: new Map() };
  let expansions = 0;

  function add(path: string, picking: boolean): void {
    let shape = top;
    let collection = root;
    const segments = path.split(".");
    for (const [at, segment] of segments.entries()) {
      const last = at === segments.length - 1;
      const readable = access.grant(collection, "read").exists;
      if (picking && last && segment === "*") {
        shape.fields ??= new Set();
        shape.fields.add("*");
        return;
      }
      const attribute = findAttribute(collection, segment);
      if (!attribute) throw badRequest({ field: path, reason: "unknown_field" });
      // With no rule on a related collection the relation is null, so nothing in it is shown or refused.
      if (readable || at === 0) access.requireReadable(collection, attribute.name);
      if (picking) shape.fields ??= new Set();
      shape.fields?.add(attribute.name);
      if (picking && last) return;
      if (!attribute.to) throw badRequest({ field: path, reason: "not_a_relation" });
      let expansion = shape.expand.get(attribute.name);
      if (!expansion && ++expansions > MAX_EXPANSIONS) {
        throw badRequest({ field: "expand", reason: "too_many_values", params: { max: MAX_EXPANSIONS } });
      }
      expansion ??= { slug: attribute.to, shape: { expand: new Map() } };
      shape.expand.set(attribute.name, expansion);
      shape = expansion.shape;
      collection = access.collection(attribute.to);
    }
  }

  for (const path of pathsIn(parameters.fields)) add(path, true);
  for (const path of pathsIn(parameters.expand)) add(path, false);
  return top;
}

export function pickedFields({ fields }: RowShape): string[] | undefined {
  return fields && !fields.has("*") ? [...fields] : undefined;
}

/** Runs one statement for each expanded relation, however many rows there are. */
export async function applyRowShape(items: Items, rows: Row[], shape: RowShape): Promise<Record<string, Json>[]> {
  const picked = pickedFields(shape);
  if (!picked && shape.expand.size === 0) return rows;
  const shaped = rows.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([name]) => picked?.includes(name) ?? true)),
  );
  for (const [name, { slug, shape: inner }] of shape.expand) {
    const pointing = shaped.filter((row) => typeof row[name] === "string");
    const ids = pointing.map((row) => row[name] as string);
    const related = [...(await items.related(slug, ids)).values()];
    const expanded = await applyRowShape(items, related, inner);
    const byId = new Map<Json | undefined, Json | undefined>(related.map(({ id }, at) => [id, expanded[at]]));
    for (const row of pointing) row[name] = byId.get(row[name]) ?? null;
  }
  return shaped;
}
