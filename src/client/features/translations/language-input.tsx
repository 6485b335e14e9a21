import { type ReactNode, useRef, useState } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { TextField } from "../../ui/text-field.tsx";
import { FieldClash } from "../items/form/field-clash.tsx";
import type { RowForm } from "../items/form/use-row-form.ts";
import type { LanguageField } from "./language-fields.ts";

interface LanguageInputProps {
  form: RowForm;
  field: LanguageField;
  isReadOnly: boolean;
  error: string | undefined;
}

export function LanguageInput({ form, field, isReadOnly, error }: LanguageInputProps): ReactNode {
  const label = useFormats().languageLabel(field.locale);
  const frame = useRef<HTMLDivElement>(null);
  const mine = form.entryOf(field);
  const theirs = form.clashAt(field);
  const text = typeof mine.value === "string" ? mine.value : "";
  // A program may have stored line breaks, which a one-line input would drop at the first keystroke.
  const [multiline, setMultiline] = useState(field.type === "longtext");
  if (!multiline && text.includes("\n")) setMultiline(true);

  function choose(choice: "mine" | "theirs"): void {
    form.settle(field, choice);
    frame.current?.querySelector<HTMLElement>("input, textarea")?.focus();
  }

  return (
    <div ref={frame} className="language-input">
      <TextField
        {...{ label, multiline, isReadOnly }}
        lang={field.locale}
        value={text}
        onChange={(typed) => form.change(field, { value: typed === "" ? null : typed })}
        error={form.isRetyped(field) ? undefined : error}
      />
      {theirs && <FieldClash {...{ field, label, mine, theirs }} onChoose={choose} />}
    </div>
  );
}
