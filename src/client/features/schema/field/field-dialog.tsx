import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, Suspense, useState } from "react";
import type { FieldInput } from "../../../../domain/collection.ts";
import { FIELD_TYPE_NAMES, typeOf } from "../../../../domain/field-types/registry.ts";
import { proposeName } from "../../../../domain/propose-name.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { Button } from "../../../ui/button.tsx";
import { Dialog, DialogActions } from "../../../ui/dialog.tsx";
import { Form } from "../../../ui/form.tsx";
import { DiscardDialog, LeaveGuard } from "../../../ui/leave-guard.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { Select } from "../../../ui/select.tsx";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { presenterOf } from "../../field-types/presenters.ts";
import { NamingFields } from "../naming-fields.tsx";
import { ConstraintOptions } from "./constraint-options.tsx";
import { DiscardTranslations, wouldLoseTranslations } from "./discard-translations.tsx";
import { takes, withType } from "./field-draft.ts";
import { hasMisfits, Misfits } from "./misfits.tsx";
import { RelationOptions } from "./relation-options.tsx";
import { type SaveField, useFieldForm } from "./use-field-form.ts";
import { ValueOptions } from "./value-options.tsx";

interface FieldDialogProps {
  /** Undefined for a new field. */
  field: FieldInput | undefined;
  /** Undefined while the collection is only being designed. */
  collection?: CollectionView;
  /** Every field of the collection. */
  fields: readonly FieldInput[];
  onSave: SaveField;
  onClose: () => void;
}

export function FieldDialog({ field, collection, fields, onSave, onClose }: FieldDialogProps): ReactNode {
  const { t } = useLingui();
  const taken = fields.map(({ name }) => name).filter((name) => name !== field?.name);
  const { draft, change, isDirty, isSaving, failure, submit, ...form } = useFieldForm(field, taken, onSave);
  const [isDiscarding, setDiscarding] = useState(false);
  const stored = collection && field;
  const showsMisfits = collection && hasMisfits(failure);
  const isAsking = wouldLoseTranslations(failure);
  const { at } = useFailureText(showsMisfits || isAsking ? null : failure);
  const options = { draft, onChange: change, errorAt: at };

  const types = FIELD_TYPE_NAMES.map((type) => {
    const { name, hint, icon } = presenterOf({ type });
    return { id: type, label: t(name), detail: t(hint), icon };
  });

  return (
    <Dialog title={field ? t`Edit field` : t`New field`} onClose={() => (isDirty ? setDiscarding(true) : onClose())}>
      <Form onSubmit={submit} failure={failure}>
        {showsMisfits ? (
          <Misfits error={failure} collection={collection} field={stored} />
        ) : (
          <FailureNotice
            error={failure}
            besides={["label", "name", "type", "required", "localized", ...typeOf(draft).options]}
          />
        )}
        <NamingFields
          label={draft.label}
          name={draft.name}
          onChange={change}
          storedName={stored?.name}
          propose={(label) => proposeName(label, "field", taken)}
          labelError={at("label")}
          nameError={at("name")}
        />
        <Select
          label={t({ message: "Type", comment: "The kind of value that a field holds" })}
          description={
            stored && stored.type !== draft.type
              ? t`Every value will be converted. If any does not fit, nothing changes.`
              : undefined
          }
          options={types}
          value={draft.type}
          onChange={(type) => change(withType(draft, type))}
          error={at("type")}
        />
        {takes(draft, "to") && <RelationOptions {...options} isInNewCollection={!collection} />}
        <ConstraintOptions {...options} />
        <Suspense fallback={<Loading />}>
          <ValueOptions key={draft.type} {...options} />
        </Suspense>
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={isSaving}>
            {field ? t`Save field` : t`Add field`}
          </Button>
        </DialogActions>
      </Form>
      {isAsking && (
        <DiscardTranslations error={failure} onConfirm={form.discardTranslations} onClose={form.keepTranslations} />
      )}
      {isDiscarding && <DiscardDialog onDiscard={onClose} onKeep={() => setDiscarding(false)} />}
      <LeaveGuard isDirty={isDirty} />
    </Dialog>
  );
}
