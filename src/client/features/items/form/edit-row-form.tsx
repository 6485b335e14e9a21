import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import type { RowAccess } from "../../../../domain/wire/access.ts";
import { useGraphqlMutation } from "../../../api/use-graphql-mutation.ts";
import { Button } from "../../../ui/button.tsx";
import { Form } from "../../../ui/form.tsx";
import { LeaveGuard } from "../../../ui/leave-guard.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { RowFlowButtons } from "../../automations/row-flow-buttons.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { entryIn } from "../entry-in.ts";
import { useRowDocuments } from "../use-row-documents.ts";
import { DeleteRow } from "./delete-row.tsx";
import { RowFacts } from "./row-facts.tsx";
import { RowFields } from "./row-fields.tsx";
import { useRowForm } from "./use-row-form.ts";

interface EditRowFormProps {
  row: Row;
  access: RowAccess;
  onSaved: (row: Row) => void;
  /** Notices, shown above the fields. */
  children: ReactNode;
}

export function EditRowForm({ row, access, onSaved, children }: EditRowFormProps): ReactNode {
  const { t } = useLingui();
  const collection = useRouteCollection();
  const update = useGraphqlMutation<{ row: Row }>(useRowDocuments(collection).update);
  const writable = collection.fields.filter(({ name }) => access.update.includes(name));
  const shown = collection.fields.filter((field) => access.read.includes(field.name) || writable.includes(field));

  const form = useRowForm({
    fields: writable,
    stored: (field) => entryIn(row, field),
    async save(data) {
      if (Object.keys(data).length === 0) return showToast(t`There are no changes to save`);
      onSaved((await update({ id: row.id, data })).row);
      showToast(t`Changes saved`);
    },
  });

  return (
    <Form className="row-form" onSubmit={form.submit} failure={form.failure}>
      <div className="row-fields stack">
        {children}
        <RowFields form={form} fields={shown} isReadOnly={(field) => !access.update.includes(field.name)} />
        <RowFlowButtons collection={collection} rowId={row.id} />
        <RowFacts row={row} />
      </div>
      <div className="bar" data-edge="bottom">
        {access.delete && <DeleteRow row={row} />}
        <span className="muted push-end">
          {form.isDirty && <Trans>Unsaved changes</Trans>}
          {writable.length === 0 && <Trans>You can view this row but not change it.</Trans>}
        </span>
        {writable.length > 0 && (
          <Button type="submit" variant="primary" isPending={form.isSaving}>
            <Trans>Save</Trans>
          </Button>
        )}
      </div>
      <LeaveGuard isDirty={form.isDirty} />
    </Form>
  );
}
