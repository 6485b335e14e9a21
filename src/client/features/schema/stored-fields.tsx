import { plural } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { FieldInput } from "../../../domain/collection.ts";
import type { CollectionView, FieldPatch, FieldView } from "../../../domain/wire/collections.ts";
import { showToast } from "../../ui/toasts.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { FieldList } from "./field-list.tsx";
import { FieldDialog } from "./field/field-dialog.tsx";
import { RemovalDialog } from "./removal-dialog.tsx";
import { collectionPath, useSchemaChange } from "./use-schema-change.ts";

/** The fields of a collection that exists, where each change is stored as it is made. */
export function StoredFields({ collection }: { collection: CollectionView }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const changeSchema = useSchemaChange();
  const [editing, setEditing] = useState<{ field?: FieldView }>();
  const [deleting, setDeleting] = useState<FieldView>();

  const reorder = useMutation({
    scope: { id: collection.id },
    mutationFn: (fields: FieldView[]) =>
      changeSchema("PATCH", collectionPath(collection), { fieldOrder: fields.map(({ name }) => name) }),
  });

  async function save(field: FieldInput, patch: FieldPatch, discardTranslations: boolean): Promise<void> {
    const query = discardTranslations ? "?discardTranslations=true" : "";
    if (editing?.field) await changeSchema("PATCH", collectionPath(collection, editing.field) + query, patch);
    else await changeSchema("POST", `${collectionPath(collection)}/fields`, field);
    setEditing(undefined);
    showToast(t`Field saved`);
  }

  const label = deleting && labels.field(deleting);
  return (
    <>
      <FieldList
        fields={reorder.isPending ? reorder.variables : collection.fields}
        onAdd={() => setEditing({})}
        onEdit={(field) => setEditing({ field })}
        onDelete={setDeleting}
        onReorder={reorder.mutate}
      >
        <FailureNotice error={reorder.error} />
      </FieldList>
      {editing && (
        <FieldDialog
          field={editing.field}
          collection={collection}
          fields={collection.fields}
          onSave={save}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <RemovalDialog
          path={collectionPath(collection, deleting)}
          title={t`Delete the field “${label}”?`}
          confirmLabel={t`Delete field`}
          describe={(rows) =>
            plural(rows, {
              0: "No row has a value in it, so no data is lost.",
              one: "Its value in # row will be deleted. This can’t be undone.",
              other: "Its values in # rows will be deleted. This can’t be undone.",
            })
          }
          onRemoved={() => {
            setDeleting(undefined);
            showToast(t`Field deleted`);
          }}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
