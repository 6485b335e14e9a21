import { msg } from "@lingui/core/macro";
import { Trans } from "@lingui/react/macro";
import { Check, SquareCheck } from "lucide-react";
import type { ReactNode } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

function BooleanCell({ entry }: CellProps): ReactNode {
  return entry.value ? (
    <>
      <Check />
      <Trans>Yes</Trans>
    </>
  ) : (
    <span className="muted">
      <Trans>No</Trans>
    </span>
  );
}

export const boolean: FieldPresenter = {
  name: msg({ message: "Yes or no", comment: "Field type" }),
  hint: msg`Something that is true or false`,
  icon: SquareCheck,
  Cell: BooleanCell,
  Editor: lazyComponent(async () => (await import("./boolean-editor.tsx")).BooleanEditor),
  width: 8.5,
};
