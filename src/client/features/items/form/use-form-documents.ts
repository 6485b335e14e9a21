import type { CollectionView } from "../../../../domain/wire/collections.ts";
import type { LiveDocument } from "../../../api/use-live-query.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { presenterOf } from "../../field-types/presenters.ts";

interface FormDocuments {
  read: LiveDocument;
  /** Named apart from `read`, or urql would answer it with a request that was already under way. */
  reread: string;
  update: string;
}

export function useFormDocuments({ slug, fields, graphql: names }: CollectionView): FormDocuments {
  const collections = useCollections();
  const readable = fields.filter(({ can }) => can.read);
  const values = readable.map((field) => presenterOf(field).select?.(field, collections) ?? field.name).join(" ");
  const row = `{ id createdAt updatedAt ${values} }`;
  const single = `{ row: ${names.single}(id: $id) ${row} }`;
  return {
    read: { query: `query OpenRow($id: ID!) ${single}`, reads: [slug, ...readable.flatMap(({ to }) => to ?? [])] },
    reread: `query NewerRow($id: ID!) ${single}`,
    update: `mutation SaveRow($id: ID!, $data: ${names.input}!, $expectedUpdatedAt: String) {
      row: ${names.update}(id: $id, data: $data, expectedUpdatedAt: $expectedUpdatedAt) ${row}
    }`,
  };
}
