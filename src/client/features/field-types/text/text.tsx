import { msg } from "@lingui/core/macro";
import { TextAlignStart, Type } from "lucide-react";
import type { ReactNode } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";

// More than any cell shows; laying out the rest of a long text would only cost time.
const SHOWN_LENGTH = 300;

function TextCell({ entry: { value } }: CellProps): ReactNode {
  const shown = typeof value === "string" ? value.slice(0, SHOWN_LENGTH) : "";
  return <bdi className="truncate">{shown}</bdi>;
}

export const text: FieldPresenter = {
  name: msg({ message: "Text", comment: "Field type" }),
  hint: msg`A name, a title or one of a few choices`,
  icon: Type,
  Cell: TextCell,
  Editor: lazyComponent(async () => (await import("./text-editor.tsx")).TextEditor),
  width: 10.5,
};

export const longtext: FieldPresenter = {
  name: msg({ message: "Long text", comment: "Field type" }),
  hint: msg`Several lines`,
  icon: TextAlignStart,
  Cell: TextCell,
  Editor: lazyComponent(async () => (await import("./text-editor.tsx")).LongTextEditor),
  width: 18,
};
