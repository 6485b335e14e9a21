import { Trans, useLingui } from "@lingui/react/macro";
import { useSearch } from "@tanstack/react-router";
import { EyeOff, FileSpreadsheet, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useAccount } from "../../api/use-workspace.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Page } from "../../ui/page.tsx";
import { Select } from "../../ui/select.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import { problemsOf } from "../failures/use-failure-text.ts";
import { EncodingQuestion } from "./encoding-question.tsx";
import { FileDrop } from "./file-drop.tsx";
import { FileFailure } from "./file-failure.tsx";
import "./files.css";
import { ImportForm } from "./import-form.tsx";
import { LayoutFields } from "./layout-fields.tsx";
import { ProgressPanel } from "./progress-panel.tsx";
import { useChosenFile } from "./use-chosen-file.ts";

/** No slug can look like this. */
const NEW = "+";

export function ImportScreen(): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const formats = useFormats();
  const { admin } = useAccount();
  const collections = useSortedCollections()
    .map(({ collection }) => collection)
    .filter(({ can }) => can.create || can.update);
  const asked = useSearch({ strict: false, select: ({ into }) => into });
  const first = collections.find(({ slug }) => slug === asked) ?? (admin ? undefined : collections[0]);
  const { file, into, layout, preview, change } = useChosenFile(first?.slug);
  const unclear = problemsOf(preview.error).find((problem) => problem.reason === "ambiguous_encoding");

  if (!admin && collections.length === 0) {
    return <EmptyState icon={EyeOff} heading="h1" title={t`There is no collection that you may import into`} />;
  }

  const destinations = [
    ...(admin ? [{ id: NEW, label: t`New collection`, icon: Plus }] : []),
    ...collections.map((collection) => ({ id: collection.slug, label: labels.collection(collection) })),
  ];
  const source = (
    <>
      <Select
        label={t`Import into`}
        options={destinations}
        value={into ?? NEW}
        onChange={(id) => change({ into: id === NEW ? undefined : id })}
      />
      {file ? (
        <div className="chosen-file">
          <FileSpreadsheet />
          <bdi className="truncate">{file.name}</bdi>
          <span className="muted">{formats.bytes(file.size)}</span>
          <Button variant="quiet" className="push-end" onPress={() => change({ file: undefined })}>
            <Trans>Choose another file</Trans>
          </Button>
        </div>
      ) : (
        <FileDrop onFile={(dropped) => change({ file: dropped })} />
      )}
      {file && !preview.progress && !unclear && (
        <LayoutFields found={preview.data?.layout} given={layout} onChange={(next) => change({ layout: next })} />
      )}
    </>
  );

  return (
    <Page title={t`Import a file`}>
      {file && preview.data ? (
        <ImportForm
          {...{ file, layout }}
          preview={preview.data}
          collection={collections.find(({ slug }) => slug === into)}
          onRestart={() => change({ file: undefined })}
        >
          {source}
        </ImportForm>
      ) : (
        <div className="stack">
          {source}
          {preview.progress && (
            <ProgressPanel progress={preview.progress} onCancel={() => change({ file: undefined })} />
          )}
          {unclear ? (
            <EncodingQuestion
              sample={unclear.params.sample}
              onAnswer={(encoding) => change({ layout: { ...layout, encoding } })}
            />
          ) : (
            <FileFailure error={preview.error} />
          )}
        </div>
      )}
    </Page>
  );
}
