import type { ReactNode } from "react";
import type { FieldInput } from "../../../../domain/collection.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { TextField } from "../../../ui/text-field.tsx";
import { ChoiceEditor } from "../choice-editor.tsx";
import type { EditorProps } from "../field-presenter.ts";
import { numberEntry } from "../typed-entry.ts";

/** A phone's number pad may have no minus sign, so it is only asked for where none is needed. */
function inputModeFor({ min }: FieldInput): "decimal" | "text" {
  return typeof min === "number" && min >= 0 ? "decimal" : "text";
}

/** Plain text, parsed as it is typed. A masked input would swallow the point of `1.23` in German and store 123. */
export function NumberEditor(props: EditorProps): ReactNode {
  const { field, entry, onChange, ...input } = props;
  const formats = useFormats();
  if (field.choices) return <ChoiceEditor {...props} />;
  return (
    <TextField
      {...input}
      inputMode={inputModeFor(field)}
      value={entry.text ?? (typeof entry.value === "number" ? formats.editableNumber(entry.value) : "")}
      onChange={(text) => onChange(numberEntry(text, formats.locale))}
    />
  );
}
