import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Row } from "../../../domain/collection.ts";
import type { RowAccess } from "../../../domain/wire/access.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Loading } from "../../ui/loading.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { FailureState } from "../failures/failure-state.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { Clash, type RowServer } from "../items/form/save-merging.ts";
import { LanguageInput } from "./language-input.tsx";
import "./row-translations.css";
import { useRowTexts } from "./use-row-texts.ts";
import { useTranslationsForm } from "./use-translations-form.ts";

interface RowTranslationsProps {
  collection: CollectionView;
  rowId: string;
  access: RowAccess;
}

/** A row's localized fields, with the workspace's languages side by side. It is a form of its own. */
export function RowTranslations(props: RowTranslationsProps): ReactNode {
  const { row, error, retry, server } = useRowTexts(props.collection.slug, props.rowId);
  if (row) return <TranslationsForm {...props} row={row} server={server} />;
  return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
}

interface TranslationsFormProps extends RowTranslationsProps {
  row: Row;
  server: RowServer;
}

function TranslationsForm({ collection, access, row, server }: TranslationsFormProps): ReactNode {
  const labels = useLabels();
  const localized = collection.fields.filter((field) => field.localized);
  const writable = localized.filter(({ name }) => access.update.includes(name));
  const shown = localized.filter((field) => access.read.includes(field.name) || writable.includes(field));
  const { form, languages } = useTranslationsForm({ collection, shown, writable, row, server });
  // A clash is shown beside its input, where the form scrolls to it.
  const error = form.failure instanceof Clash ? undefined : form.failure;
  const { at } = useFailureText(error);

  return (
    <Form className="row-form" onSubmit={form.submit} failure={form.failure}>
      <div className="row-fields row-translations stack">
        <FailureNotice error={error} besides={[...shown, ...languages].map(({ name }) => name)} />
        {shown.map((field) => (
          <fieldset key={field.key}>
            <legend>
              <bdi>{labels.field(field)}</bdi>
            </legend>
            <div className="columns">
              {languages
                .filter(({ of }) => of === field)
                .map((language, index) => (
                  <LanguageInput
                    key={language.key}
                    form={form}
                    field={language}
                    isReadOnly={!writable.includes(field)}
                    error={at(language.name) ?? (index === 0 ? at(field.name) : undefined)}
                  />
                ))}
            </div>
          </fieldset>
        ))}
      </div>
      <div className="bar" data-edge="bottom">
        {form.isDirty && (
          <Button variant="quiet" onPress={form.discard}>
            <Trans>Discard changes</Trans>
          </Button>
        )}
        <span className="muted push-end">
          {form.isDirty && <Trans>Unsaved changes</Trans>}
          {writable.length === 0 && <Trans>You can view these translations but not change them.</Trans>}
        </span>
        {writable.length > 0 && (
          <Button type="submit" variant="primary" isPending={form.isSaving}>
            <Trans>Save</Trans>
          </Button>
        )}
      </div>
      <LeaveGuard isDirty={form.isDirty} onDiscard={form.discard} />
    </Form>
  );
}
