import { msg } from "@lingui/core/macro";
import { Braces } from "lucide-react";
import type { ReactNode } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

const SHOWN_LENGTH = 120;

function JsonCell({ entry }: CellProps): ReactNode {
  return (
    <code className="truncate muted" dir="ltr">
      {JSON.stringify(entry.value).slice(0, SHOWN_LENGTH)}
    </code>
  );
}

export const json: FieldPresenter = {
  name: msg({ message: "JSON", comment: "Field type" }),
  hint: msg`Structured data for programs`,
  icon: Braces,
  Cell: JsonCell,
  Editor: lazyComponent(async () => (await import("./json-editor.tsx")).JsonEditor),
  width: 13,
  sortPath: () => undefined,
};
