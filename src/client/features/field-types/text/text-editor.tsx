import { type ReactNode, useState } from "react";
import { TextField, type TextFieldProps } from "../../../ui/text-field.tsx";
import { ChoiceEditor } from "../choice-editor.tsx";
import type { EditorProps } from "../field-presenter.ts";

function textFieldProps({ field: _field, entry, onChange, ...props }: EditorProps): TextFieldProps {
  return {
    ...props,
    value: typeof entry.value === "string" ? entry.value : "",
    onChange: (text) => onChange({ value: text === "" ? null : text }),
  };
}

export function TextEditor(props: EditorProps): ReactNode {
  const input = textFieldProps(props);
  // A program may have stored line breaks, which a one-line input would drop at the first keystroke.
  const [multiline, setMultiline] = useState(false);
  if (!multiline && input.value.includes("\n")) setMultiline(true);
  return props.field.choices ? <ChoiceEditor {...props} /> : <TextField {...input} multiline={multiline} />;
}

export function LongTextEditor(props: EditorProps): ReactNode {
  return <TextField {...textFieldProps(props)} multiline />;
}
