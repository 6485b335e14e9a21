import { Trans, useLingui } from "@lingui/react/macro";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ContentLocales } from "../../../domain/translations/content-locales.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Select } from "../../ui/select.tsx";

interface ExportDialogProps {
  locales: ContentLocales;
  proposed: string | undefined;
  onClose: () => void;
}

export function ExportDialog({ locales, proposed, onClose }: ExportDialogProps): ReactNode {
  const { t } = useLingui();
  const { languageLabel } = useFormats();
  const [locale, setLocale] = useState(locales.find((tag) => tag === proposed) ?? locales[1] ?? locales[0]);
  const [format, setFormat] = useState("json");
  const formats = [
    { id: "json", label: t`JSON with flat keys` },
    { id: "json-nested", label: t`JSON with nested keys` },
    { id: "yaml", label: t`YAML with nested keys` },
    { id: "po", label: t`PO for translators` },
    { id: "xliff", label: t`XLIFF for translators` },
    { id: "pot", label: t`POT template without translations` },
  ];
  return (
    <Dialog title={t`Export translations`} onClose={onClose}>
      <p className="muted">
        <Trans>The file has every key. Files for translators also have the original and mark what is outdated.</Trans>
      </p>
      <div className="columns">
        <Select
          label={t`Language`}
          options={locales.map((id) => ({ id, label: languageLabel(id) }))}
          value={locale}
          onChange={setLocale}
        />
        <Select
          label={t({ message: "Format", comment: "A file’s format" })}
          options={formats}
          value={format}
          onChange={setFormat}
        />
      </div>
      <DialogActions>
        <Button onPress={onClose}>
          <Trans>Close</Trans>
        </Button>
        <a
          className="button"
          data-variant="primary"
          href={`/api/translations/export?${new URLSearchParams({ locale, format }).toString()}`}
          download
        >
          <Download />
          <Trans comment="Button: save the file">Download</Trans>
        </a>
      </DialogActions>
    </Dialog>
  );
}
