import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useRef } from "react";
import { TextField, type TextFieldProps } from "../../../../ui/text-field.tsx";
import { ReferenceMenu } from "./reference-menu.tsx";
import type { References } from "./use-references.ts";

interface TemplateFieldProps extends TextFieldProps {
  references: References;
  onChange: (template: string) => void;
  /** Further buttons. */
  children?: ReactNode;
}

/** Text into which values are inserted at the caret. Below it stands the same text with the values by their labels. */
export function TemplateField({ references, children, ...field }: TemplateFieldProps): ReactNode {
  const { t } = useLingui();
  const line = useRef<HTMLDivElement>(null);
  const caret = useRef<{ start: number; end: number }>(undefined);
  const { value, onChange } = field;

  function rememberCaret(): void {
    const input = line.current?.querySelector<HTMLInputElement>(".control");
    caret.current = { start: input?.selectionStart ?? value.length, end: input?.selectionEnd ?? value.length };
  }

  function insert(template: string): void {
    const { start, end } = caret.current ?? { start: value.length, end: value.length };
    onChange(value.slice(0, start) + template + value.slice(end));
    caret.current = { start: start + template.length, end: start + template.length };
  }

  return (
    <div ref={line} className="input-line">
      <TextField
        {...field}
        description={references.explain(value) ?? field.description ?? t`Type text, or insert a value.`}
        onBlur={rememberCaret}
      />
      <ReferenceMenu label={field.label} references={references} onChoose={insert} />
      {children}
    </div>
  );
}
