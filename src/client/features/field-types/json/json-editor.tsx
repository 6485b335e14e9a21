import type { ReactNode } from "react";
import type { Json } from "../../../../domain/collection.ts";
import { TextField } from "../../../ui/text-field.tsx";
import type { EditorProps, Entry } from "../field-presenter.ts";

function parse(text: string): Entry {
  try {
    return { text, value: text.trim() === "" ? null : (JSON.parse(text) as Json) };
  } catch {
    return { text, value: null, problem: { reason: "malformed_json" } };
  }
}

export function JsonEditor({ field: _field, entry, onChange, ...props }: EditorProps): ReactNode {
  const text = entry.text ?? (entry.value === null ? "" : JSON.stringify(entry.value, null, 2));
  return <TextField {...props} multiline code value={text} onChange={(typed) => onChange(parse(typed))} />;
}
