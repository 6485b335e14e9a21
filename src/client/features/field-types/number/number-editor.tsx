import type { ReactNode } from "react";
import type { FieldInput } from "../../../../domain/collection.ts";
import { parseTypedNumber } from "../../../i18n/parse-typed-number.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { TextField } from "../../../ui/text-field.tsx";
import { ChoiceEditor } from "../choice-editor.tsx";
import type { EditorProps, Entry } from "../field-presenter.ts";

function parse(text: string, locale: string): Entry {
  const typed = parseTypedNumber(text, locale);
  if ("value" in typed) return { text, value: typed.value };
  if (typed.error === "too_precise") return { text, value: null, problem: { reason: "invalid_value" } };
  return { text, value: null, problem: { reason: "wrong_type", params: { expected: "number" } } };
}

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
      onChange={(text) => onChange(parse(text, formats.locale))}
    />
  );
}
