import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { decimalMarkOf } from "../../../domain/sheets/locale-habits.ts";
import type { FileFormat } from "../../../domain/wire/files.ts";
import { rest } from "../../api/rest.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import type { Option } from "../../ui/option.ts";
import { Select } from "../../ui/select.tsx";
import type { FileActionsProps } from "./file-actions.tsx";
import { FileFailure } from "./file-failure.tsx";
import { queryString } from "./query-string.ts";

export function ExportDialog({ collection, query, onClose }: FileActionsProps & { onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const { locale } = useFormats();
  const [format, setFormat] = useState<FileFormat>("xlsx");
  const [hasDecimalComma, setDecimalComma] = useState(decimalMarkOf(locale) === ",");
  const isDelimited = format === "csv" || format === "tsv";
  const formats: Option<FileFormat>[] = [
    { id: "xlsx", label: t`Excel workbook` },
    { id: "csv", label: t({ message: "CSV file", comment: "A file format" }) },
    { id: "tsv", label: t({ message: "TSV file", comment: "A file format" }) },
    { id: "json", label: t({ message: "JSON file", comment: "A file format" }) },
    { id: "jsonl", label: t({ message: "JSON Lines file", comment: "A file format" }) },
  ];

  const download = useMutation({
    async mutationFn() {
      const { filter, q, sort } = query;
      const decimal = isDelimited && hasDecimalComma ? "," : undefined;
      const path = `/export/${collection.slug}?${queryString({ format, filter, q, sort, decimal })}`;
      // The browser streams a download to disk, but cannot show why one was refused.
      const { name } = await rest<{ name: string }>("GET", `${path}&dryRun=true`);
      Object.assign(document.createElement("a"), { href: `/api${path}`, download: name }).click();
    },
    onSuccess: onClose,
  });

  return (
    <Dialog title={t`Export rows`} onClose={onClose}>
      <Form onSubmit={download.mutate} failure={download.error}>
        <p className="muted">
          <Trans>The file holds every row of this view, in the same order. You can edit it and import it again.</Trans>
        </p>
        <FileFailure error={download.error} />
        <Select label={t`File format`} options={formats} value={format} onChange={setFormat} />
        {isDelimited && (
          <Checkbox
            label={t`Write numbers with a decimal comma`}
            description={t`Excel expects this in many countries. A CSV file is then separated by semicolons.`}
            value={hasDecimalComma}
            onChange={setDecimalComma}
          />
        )}
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={download.isPending}>
            <Trans>Download</Trans>
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
