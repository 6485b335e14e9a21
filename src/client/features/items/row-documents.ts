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
  const row = `{ id createdAt updatedAt ${selections.join(" ")} }`;
  const reads = [slug, ...fields.flatMap(({ to }) => to ?? [])];
  return {
    list: {
      reads,
      query: `query Rows($filter: JSON, $q: String, $sort: String, $limit: Int, $offset: Int) {
        rows: ${names.list}(filter: $filter, q: $q, sort: $sort, limit: $limit, offset: $offset) ${row}
      }`,
    },
    count: {
      reads: [slug],
      query: `query RowCount($filter: JSON, $q: String) { totals: ${names.aggregate}(filter: $filter, q: $q) { count } }`,
    },
    single: { reads, query: `query Row($id: ID!) { row: ${names.single}(id: $id) ${row} }` },
    create: `mutation CreateRow($data: ${names.input}!) { row: ${names.create}(data: $data) { id } }`,
    update: `mutation UpdateRow($id: ID!, $data: ${names.input}!) { row: ${names.update}(id: $id, data: $data) ${row} }`,
    delete: `mutation DeleteRow($id: ID!) { ${names.delete}(id: $id) }`,
  };
}
