import { Trans, useLingui } from "@lingui/react/macro";
import { useNavigate } from "@tanstack/react-router";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { useGraphqlMutation } from "../../../api/use-graphql-mutation.ts";
import { Button } from "../../../ui/button.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Form } from "../../../ui/form.tsx";
import { LeaveGuard } from "../../../ui/leave-guard.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import type { Entry } from "../../field-types/field-presenter.ts";
import { computedDefaultOf } from "../../field-types/presenters.ts";
import { useRowDocuments } from "../use-row-documents.ts";
import { RowFields } from "./row-fields.tsx";
import { RowPanel, useClosePanel } from "./row-panel.tsx";
import { useRowForm } from "./use-row-form.ts";

function defaultEntry(field: Field): Entry {
  return { value: computedDefaultOf(field) ? null : (field.default ?? null) };
}

export function NewRowScreen(): ReactNode {
  const { t } = useLingui();
  return (
    <RowPanel title={t`New row`}>
      {useRouteCollection().can.create ? (
        <NewRowForm />
      ) : (
        <EmptyState icon={Lock} title={t`You can’t add rows to this collection`} />
      )}
    </RowPanel>
  );
}

function NewRowForm(): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const close = useClosePanel();
  const collection = useRouteCollection();
  const create = useGraphqlMutation<{ row: { id: string } }>(useRowDocuments(collection).create);
  const fields = collection.fields.filter(({ can }) => can.create);

  const form = useRowForm({
    fields,
    stored: defaultEntry,
    mustSend: (field) => Boolean(field.required) && field.default === undefined,
    async save(data) {
      const { row } = await create({ data });
      showToast(t`Row created`);
      if (!collection.can.read) return close({ ignoreBlocker: true });
      const params = { slug: collection.slug, id: row.id };
      await navigate({ to: "/collections/$slug/$id", params, search: true, replace: true, ignoreBlocker: true });
    },
  });

  return (
    <Form className="row-form" onSubmit={form.submit} failure={form.failure}>
      <div className="row-fields stack">
        {/* This form gives way to the new row's own, so anything typed during the save would have nowhere to go. */}
        <RowFields form={form} fields={fields} isReadOnly={() => form.isSaving} isNew />
      </div>
      <div className="bar" data-edge="bottom">
        <Button className="push-end" onPress={() => close()}>
          <Trans>Cancel</Trans>
        </Button>
        <Button type="submit" variant="primary" isPending={form.isSaving}>
          <Trans>Create row</Trans>
        </Button>
      </div>
      <LeaveGuard isDirty={form.isDirty} />
    </Form>
  );
}
