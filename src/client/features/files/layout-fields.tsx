import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { FileLayout, LayoutOptions } from "../../../domain/wire/files.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/select.tsx";

const OFFERED_ROWS = 30;

interface LayoutFieldsProps {
  /** Undefined if the file could not be read as given. */
  found: FileLayout | undefined;
  given: LayoutOptions;
  onChange: (layout: LayoutOptions) => void;
}

/** Shows where the table was found in the file, and lets that be corrected. */
export function LayoutFields({ found, given, onChange }: LayoutFieldsProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  if (!found) {
    return (
      Object.keys(given).length > 0 && (
        <div>
          <Button onPress={() => onChange({})}>
            <Trans>Start again with this file</Trans>
          </Button>
        </div>
      )
    );
  }
  const { sheet, sheets = [], separator, headerRow } = found;
  if (headerRow === undefined) return null;

  const separators = [
    { id: ",", label: t({ message: "Comma", comment: "What separates the cells of a file" }) },
    { id: ";", label: t({ message: "Semicolon", comment: "What separates the cells of a file" }) },
    { id: "\t", label: t({ message: "Tab character", comment: "What separates the cells of a file" }) },
    { id: "|", label: t({ message: "Vertical bar", comment: "What separates the cells of a file" }) },
  ];
  if (separator && !separators.some(({ id }) => id === separator)) separators.push({ id: separator, label: separator });
  const rows = [...new Set([...Array.from({ length: OFFERED_ROWS + 1 }, (_, row) => row), headerRow])].map((row) => {
    const number = formats.number(row);
    return { id: String(row), label: row === 0 ? t`The file has no headings` : t`Row ${number}` };
  });
  return (
    <div className="columns">
      {sheets.length > 1 && (
        <Select
          label={t({ message: "Sheet", comment: "A tab of an Excel workbook" })}
          options={sheets.map((name) => ({ id: name, label: name }))}
          value={sheet ?? null}
          onChange={(name) => onChange({ sheet: name })}
        />
      )}
      <Select
        label={t`Column headings`}
        options={rows}
        value={String(headerRow)}
        onChange={(row) => onChange({ ...given, headerRow: Number(row) })}
      />
      {separator && (
        <Select
          label={t`Cells are separated by`}
          options={separators}
          value={separator}
          onChange={(next) => onChange({ ...given, separator: next })}
        />
      )}
    </div>
  );
}
