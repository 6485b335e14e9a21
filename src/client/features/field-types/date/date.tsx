import { msg } from "@lingui/core/macro";
import { Calendar } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

function DateCell({ entry: { value } }: CellProps): ReactNode {
  const formats = useFormats();
  return (
    typeof value === "string" && (
      <time className="truncate" dateTime={value}>
        {formats.date(value)}
      </time>
    )
  );
}

export const date: FieldPresenter = {
  name: msg({ message: "Date", comment: "Field type" }),
  hint: msg`A day, the same in every time zone`,
  icon: Calendar,
  Cell: DateCell,
  Editor: lazyComponent(async () => (await import("./date-editor.tsx")).DateEditor),
  width: 9,
};
