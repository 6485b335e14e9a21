import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { LiveDocument } from "../../api/use-live-query.ts";
import { presenterOf } from "../field-types/presenters.ts";

export interface RowDocuments {
  list: LiveDocument;
  count: LiveDocument;
  single: LiveDocument;
}

/** The list's GraphQL for one collection. Its root fields are aliased, so every collection answers in the same shape. */
export function rowDocuments(collection: CollectionView, collections: readonly CollectionView[]): RowDocuments {
  const { graphql: names, slug } = collection;
  const fields = collection.fields.filter(({ can }) => can.read);
  const selections = fields.map((field) => presenterOf(field).select?.(field, collections) ?? field.name);
  const values = ["id", "createdAt", "updatedAt", ...selections].join(" ");
  const row = `{ ${values} }`;
  const reads = [slug, ...fields.flatMap(({ to }) => to ?? [])];
  return {
    list: {
      reads,
      query: `query Rows(
        $filter: JSON, $q: String, $sort: String, $limit: Int, $offset: Int, $after: String, $before: String, $locale: String
      ) {
        rows: ${names.list}(
          filter: $filter, q: $q, sort: $sort, limit: $limit, offset: $offset, after: $after, before: $before, locale: $locale
        ) { _cursor ${values} }
      }`,
    },
    count: {
      // A filter can follow a relation.
      reads,
      query: `query RowCount($filter: JSON, $q: String, $locale: String) {
        totals: ${names.aggregate}(filter: $filter, q: $q, locale: $locale) { count }
      }`,
    },
    single: {
      reads,
      query: `query Row($id: ID!, $locale: String) { row: ${names.single}(id: $id, locale: $locale) ${row} }`,
    },
  };
}
