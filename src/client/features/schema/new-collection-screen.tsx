import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { FieldInput } from "../../../domain/collection.ts";
import { proposeName } from "../../../domain/propose-name.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Page } from "../../ui/page.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { problemsOf, useFailureText } from "../failures/use-failure-text.ts";
import { FieldList } from "./field-list.tsx";
import { FieldDialog } from "./field/field-dialog.tsx";
import { NamingFields } from "./naming-fields.tsx";
import { OwnershipCheckbox } from "./ownership-checkbox.tsx";
import { useNewCollection } from "./use-new-collection.ts";

export function NewCollectionScreen(): ReactNode {
  const { t } = useLingui();
  const taken = useCollections().map(({ slug }) => slug);
  const { draft, change, isDirty, isSaving, failure, submit } = useNewCollection();
  const { fields } = draft;
  const [editing, setEditing] = useState<{ field?: FieldInput }>();
  const { at } = useFailureText(failure);
  const paths = problemsOf(failure).flatMap(({ field }) => (field?.startsWith("fields.") ? [field] : []));

  function fieldError(index: number): string | undefined {
    const path = paths.find((each) => each.split(".")[1] === String(index));
    return path && at(path);
  }

  function keep(field: FieldInput): void {
    change({ fields: editing?.field ? fields.with(fields.indexOf(editing.field), field) : [...fields, field] });
    setEditing(undefined);
  }

  return (
    <Page title={t`New collection`} description={t`You can change all of this later without losing data.`}>
      <Form onSubmit={submit} failure={failure}>
        <FailureNotice error={failure} besides={["label", "slug", ...paths]} />
        <NamingFields
          label={draft.label}
          name={draft.slug}
          onChange={({ label, name }) => change({ label, slug: name })}
          propose={(label) => proposeName(label, "collection", taken)}
          labelError={at("label")}
          nameError={at("slug")}
        />
        <OwnershipCheckbox value={draft.ownerScoped} onChange={(ownerScoped) => change({ ownerScoped })} />
        <FieldList
          fields={fields}
          errorAt={fieldError}
          onAdd={() => setEditing({})}
          onEdit={(field) => setEditing({ field })}
          onDelete={(field) => change({ fields: fields.filter((other) => other !== field) })}
          onReorder={(ordered) => change({ fields: ordered })}
        />
        <div>
          <Button type="submit" variant="primary" isPending={isSaving}>
            <Trans>Create collection</Trans>
          </Button>
        </div>
      </Form>
      {editing && (
        <FieldDialog field={editing.field} fields={fields} onSave={keep} onClose={() => setEditing(undefined)} />
      )}
      <LeaveGuard isDirty={isDirty} />
    </Page>
  );
}
