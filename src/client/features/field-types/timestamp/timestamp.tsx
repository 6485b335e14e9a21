import { msg } from "@lingui/core/macro";
import { Clock } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

function TimestampCell({ entry: { value } }: CellProps): ReactNode {
  const formats = useFormats();
  return (
    typeof value === "string" && (
      <time className="truncate" dateTime={value}>
        {formats.timestamp(value)}
      </time>
    )
  );
}

export const timestamp: FieldPresenter = {
  name: msg({ message: "Date and time", comment: "Field type" }),
  hint: msg`A moment, shown in each person’s time zone`,
  icon: Clock,
  Cell: TimestampCell,
  Editor: lazyComponent(async () => (await import("./timestamp-editor.tsx")).TimestampEditor),
  width: 12,
  computedDefault: { value: "$now", label: msg`Defaults to the moment the row is created` },
};
