import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import { useFormats } from "../../../i18n/use-formats.ts";

export function RowFacts({ row }: { row: Row }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  return (
    <dl className="row-facts">
      <dt>{t({ message: "Created", comment: "When a row was made" })}</dt>
      <dd>{formats.timestamp(row.createdAt)}</dd>
      <dt>{t({ message: "Updated", comment: "When a row last changed" })}</dt>
      <dd>{formats.timestamp(row.updatedAt)}</dd>
      <dt>{t({ message: "ID", comment: "A row’s identifier" })}</dt>
      <dd>
        <code dir="auto">{row.id}</code>
      </dd>
    </dl>
  );
}
