import { msg } from "@lingui/core/macro";
import { FingerprintPattern } from "lucide-react";
import type { ReactNode } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

function UuidCell({ entry: { value } }: CellProps): ReactNode {
  return (
    typeof value === "string" && (
      <code className="truncate" dir="ltr">
        {value}
      </code>
    )
  );
}

export const uuid: FieldPresenter = {
  name: msg({ message: "UUID", comment: "Field type" }),
  hint: msg`An identifier from another system`,
  icon: FingerprintPattern,
  Cell: UuidCell,
  Editor: lazyComponent(async () => (await import("./uuid-editor.tsx")).UuidEditor),
  width: 11,
};
