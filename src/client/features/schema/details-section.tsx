import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { Button } from "../../ui/button.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Section } from "../../ui/section.tsx";
import { Select } from "../../ui/select.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { canNameRows } from "../field-types/relation/related-row.ts";
import { NamingFields } from "./naming-fields.tsx";
import { OwnershipCheckbox } from "./ownership-checkbox.tsx";
import { useCollectionDetails } from "./use-collection-details.ts";

export function DetailsSection({ collection }: { collection: CollectionView }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { details, change, isDirty, isSaving, failure, submit } = useCollectionDetails(collection);
  const { at } = useFailureText(failure);
  const [isAsking, setAsking] = useState(false);
  const dropsOwners = collection.ownerScoped && !details.ownerScoped;
  const titles = collection.fields.filter(canNameRows).map((field) => ({ id: field.name, label: labels.field(field) }));

  return (
    <Section title={t({ message: "Details", comment: "Heading: a collection’s names and other settings" })}>
      <Form onSubmit={() => (dropsOwners ? setAsking(true) : submit())} failure={failure}>
        <FailureNotice error={failure} besides={["label", "slug", "titleField"]} />
        <NamingFields
          label={details.label}
          name={details.slug}
          storedName={collection.slug}
          onChange={({ label, name }) => change({ label, slug: name })}
          labelError={at("label")}
          nameError={at("slug")}
        />
        {titles.length > 0 && (
          <Select
            label={t`Title field`}
            description={t`Names each row in lists and links.`}
            options={titles}
            value={details.titleField ?? null}
            onChange={(titleField) => change({ titleField })}
            error={at("titleField")}
          />
        )}
        <OwnershipCheckbox value={details.ownerScoped} onChange={(ownerScoped) => change({ ownerScoped })} />
        <div>
          <Button type="submit" variant={isDirty ? "primary" : "secondary"} isPending={isSaving}>
            <Trans>Save</Trans>
          </Button>
        </div>
      </Form>
      {isAsking && (
        <ConfirmDialog
          title={t`Stop giving rows an owner?`}
          confirmLabel={t`Turn off ownership`}
          onClose={() => setAsking(false)}
          onConfirm={() => {
            setAsking(false);
            submit();
          }}
        >
          <p>
            <Trans>Every row stays, but people lose the access that they had as its owner.</Trans>
          </p>
        </ConfirmDialog>
      )}
      <LeaveGuard isDirty={isDirty} />
    </Section>
  );
}
