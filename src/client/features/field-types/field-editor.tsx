import type { ReactNode } from "react";
import type { EditorProps } from "./field-presenter.ts";
import { presenterOf } from "./presenters.ts";

/** The editor for a field's type. It suspends until that has loaded. */
export function FieldEditor(props: EditorProps): ReactNode {
  const { Editor } = presenterOf(props.field);
  return <Editor {...props} />;
}
