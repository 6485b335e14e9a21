import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { FileUp } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { FileTrigger } from "react-aria-components/FileTrigger";
import type { TranslationImport } from "../../../domain/wire/translations.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Loading } from "../../ui/loading.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Select } from "../../ui/select.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { FormDialog } from "./form-dialog.tsx";
import { ProblemNotice } from "./problem-notice.tsx";
import { TRANSLATION_SENTENCES } from "./translation-sentences.ts";
import { useCatalogImport } from "./use-catalog-import.ts";

export function ImportDialog({ locales, onClose }: { locales: readonly string[]; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const { languageLabel } = useFormats();
  const { file, chooseFile, locale, chooseLocale, replaces, setReplaces, preview, action } = useCatalogImport(locales);
  const { at } = useFailureText(preview.error, TRANSLATION_SENTENCES);
  const isForeign = locale !== undefined && !locales.includes(locale);

  return (
    <FormDialog
      title={t`Import translations`}
      submitLabel={t({ message: "Import", comment: "Button: read a file in" })}
      isDisabled={!preview.isSuccess}
      {...{ action, onClose }}
    >
      <p className="muted">
        <Trans>Choose a JSON, YAML, PO or XLIFF file in one language. Keys that it lacks stay as they are.</Trans>
      </p>
      <div className="cluster">
        <FileTrigger onSelect={(files) => files?.[0] && chooseFile(files[0])}>
          <Button icon={FileUp}>
            <Trans>Choose a file</Trans>
          </Button>
        </FileTrigger>
        {file && <code className="truncate">{file.name}</code>}
      </div>
      <ProblemNotice error={preview.error} besides={["locale"]} />
      {file && (
        <Select
          label={t`Language`}
          options={[...locales, ...(isForeign ? [locale] : [])].map((id) => ({ id, label: languageLabel(id) }))}
          value={locale ?? null}
          onChange={chooseLocale}
          description={isForeign ? t`Add this language in the settings to see its texts here.` : undefined}
          error={at("locale")}
        />
      )}
      {preview.isPending && <Loading />}
      {preview.data && <ImportCounts {...preview.data} />}
      {preview.data && preview.data.differing > 0 && (
        <Checkbox label={t`Replace the texts that differ`} value={replaces} onChange={setReplaces} />
      )}
    </FormDialog>
  );
}

function ImportCounts({ added, differing, unchanged, skipped, warnings }: TranslationImport): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const counts: [string, number][] = [
    [t`New texts`, added],
    [t`Texts that differ from those here`, differing],
    [t`Texts that are the same`, unchanged],
    [t`Empty texts and drafts, which are left out`, skipped],
  ];
  return (
    <>
      <dl className="import-counts">
        {counts.map(([name, count]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{formats.number(count)}</dd>
          </Fragment>
        ))}
      </dl>
      {warnings > 0 && (
        <Notice tone="warning">
          <Plural
            value={warnings}
            one="# text has placeholders that do not match the original."
            other="# texts have placeholders that do not match the original."
          />
        </Notice>
      )}
    </>
  );
}
