import { msg } from "@lingui/core/macro";
import { DecimalsArrowRight, Hash } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

function NumberCell({ entry }: CellProps): ReactNode {
  return <span className="truncate">{useFormats().number(Number(entry.value))}</span>;
}

export const number: FieldPresenter = {
  name: msg({ message: "Decimal number", comment: "Field type" }),
  hint: msg`A price or a measurement`,
  icon: DecimalsArrowRight,
  Cell: NumberCell,
  Editor: lazyComponent(async () => (await import("./number-editor.tsx")).NumberEditor),
  width: 9,
  numeric: true,
};

export const integer: FieldPresenter = {
  ...number,
  name: msg({ message: "Whole number", comment: "Field type" }),
  hint: msg`A count or a rank`,
  icon: Hash,
};
