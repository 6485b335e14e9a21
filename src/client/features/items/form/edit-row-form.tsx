import { Trans, useLingui } from "@lingui/react/macro";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import type { RowAccess } from "../../../../domain/wire/access.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { Button } from "../../../ui/button.tsx";
import { Form } from "../../../ui/form.tsx";
import { LeaveGuard } from "../../../ui/leave-guard.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { RowFlowButtons } from "../../automations/row-flow-buttons.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import type { Presence } from "../../presence/use-presence.ts";
import { DeleteRow } from "./delete-row.tsx";
import { GoneNotice } from "./gone-row.tsx";
import { LinkingRows } from "./linking-rows.tsx";
import { changedFields } from "./row-draft.ts";
import { RowFacts } from "./row-facts.tsx";
import { RowFields } from "./row-fields.tsx";
import { type RowServer, saveMerging, storedIn } from "./save-merging.ts";
import { useRowDraftKey } from "./use-row-draft-key.ts";
import { useRowForm } from "./use-row-form.ts";

interface EditRowFormProps {
  row: Row;
  access: RowAccess;
  server: RowServer;
  presence: Presence;
  isGone: boolean;
  onRestored: () => void;
}

export function EditRowForm({ row, access, server, presence, isGone, onRestored }: EditRowFormProps): ReactNode {
  const { t } = useLingui();
  const collection = useRouteCollection();
  const writable = collection.fields.filter(({ name }) => access.update.includes(name));
  const shown = collection.fields.filter((field) => access.read.includes(field.name) || writable.includes(field));
  const stored = storedIn(row);

  const form = useRowForm({
    fields: writable,
    stored,
    draftKey: useRowDraftKey("edit", row.id),
    async save(draft) {
      const saved = await saveMerging(draft, writable, row, server);
      showToast(changedFields(draft, writable, stored).length > 0 ? t`Changes saved` : t`There are no changes to save`);
      return storedIn(saved);
    },
  });

  return (
    <Form className="row-form" onSubmit={form.submit} failure={form.failure}>
      <div className="row-fields stack">
        {isGone && (
          <GoneNotice
            id={row.id}
            entries={form.isDirty ? shown.map((field) => [field, form.entryOf(field)]) : []}
            mayRestore={access.delete}
            onRestored={onRestored}
          />
        )}
        <RowFields
          form={form}
          fields={shown}
          isReadOnly={({ name }) => !access.update.includes(name)}
          presence={presence}
        />
        {!isGone && (
          <>
            <RowFlowButtons collection={collection} rowId={row.id} updatedAt={row.updatedAt} isDirty={form.isDirty} />
            <LinkingRows collection={collection} id={row.id} />
          </>
        )}
        <RowFacts row={row} />
      </div>
      <div className="bar row-actions" data-edge="bottom">
        {access.delete && !isGone && <DeleteRow row={row} onDeleted={form.discard} />}
        {collection.can.create && !isGone && (
          <ButtonLink
            variant="quiet"
            icon={Copy}
            to="/collections/$slug/-/new"
            params={{ slug: collection.slug }}
            search
            state={{ copyOf: row.id }}
          >
            <Trans comment="Button that starts a new row with the values of this one">Duplicate</Trans>
          </ButtonLink>
        )}
        <span className="muted">
          {form.isDirty && <Trans>Unsaved changes</Trans>}
          {writable.length === 0 && <Trans>You can view this row but not change it.</Trans>}
        </span>
        {writable.length > 0 && (
          <Button type="submit" variant="primary" isPending={form.isSaving} isDisabled={isGone}>
            <Trans>Save</Trans>
          </Button>
        )}
      </div>
      <LeaveGuard isDirty={form.isDirty} onDiscard={form.discard} />
    </Form>
  );
}
