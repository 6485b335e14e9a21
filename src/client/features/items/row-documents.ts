import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { LiveDocument } from "../../api/use-live-query.ts";
import { presenterOf } from "../field-types/presenters.ts";

export interface RowDocuments {
  list: LiveDocument;
  count: LiveDocument;
  single: LiveDocument;
  create: string;
  update: string;
  delete: string;
}

/** The GraphQL for one collection. Its root fields are aliased, so every collection answers in the same shape. */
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
    create: `mutation CreateRow($data: ${names.input}!, $locale: String) {
      row: ${names.create}(data: $data, locale: $locale) { id }
    }`,
    update: `mutation UpdateRow($id: ID!, $data: ${names.input}!, $locale: String) {
      row: ${names.update}(id: $id, data: $data, locale: $locale) ${row}
    }`,
    delete: `mutation DeleteRow($id: ID!) { ${names.delete}(id: $id) }`,
  };
}
