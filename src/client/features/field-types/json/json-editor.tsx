import { useLingui } from "@lingui/react/macro";
import { WandSparkles } from "lucide-react";
import { createEditor, type PrismEditor } from "prism-code-editor";
import { defaultKeymap, editHistory, editorCommands, setIgnoreTab } from "prism-code-editor/commands";
import { highlightBracketPairs } from "prism-code-editor/highlight-brackets";
import "prism-code-editor/languages/json";
import "prism-code-editor/layout.css";
import { matchBrackets } from "prism-code-editor/match-brackets";
import "prism-code-editor/prism/languages/json";
import { type ReactNode, useEffect, useEffectEvent, useId, useLayoutEffect, useRef } from "react";
import { FieldWithActions } from "../../../ui/field.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import type { EditorProps } from "../field-presenter.ts";
import { jsonEntry } from "../typed-entry.ts";
import "./json-editor.css";
import { mistakeIn } from "./json-mistake.ts";

// In a form, Tab has to lead on to the next field.
setIgnoreTab(true);

/** A real `textarea` under coloured text, so that labels, screen readers and phones treat it as any other input. */
export function JsonEditor({
  entry,
  onChange,
  label,
  description,
  error,
  isRequired,
  isReadOnly,
}: EditorProps): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<PrismEditor>(undefined);
  const tidy = entry.value === null ? "" : JSON.stringify(entry.value, null, 2);
  const text = entry.text ?? tidy;
  const report = useEffectEvent((typed: string) => typed !== text && onChange(jsonEntry(typed)));

  useLayoutEffect(() => {
    const extensions = [matchBrackets(false), highlightBracketPairs(), editorCommands(defaultKeymap), editHistory()];
    const created = createEditor(host.current, { language: "json", value: "", wordWrap: true }, ...extensions);
    editor.current = created;
    return () => created.remove();
  }, []);

  useLayoutEffect(() => {
    const { current } = editor;
    // A textarea turns every kind of line break into one.
    if (current?.value !== text.replace(/\r\n?/g, "\n")) current?.setOptions({ value: text });
    current?.setOptions({ readOnly: isReadOnly });
    const states = {
      id,
      "aria-describedby": `${id}-help`,
      "aria-invalid": Boolean(error),
      "aria-required": Boolean(isRequired),
    };
    for (const [name, value] of Object.entries(states)) current?.textarea.setAttribute(name, String(value));
    // The coloured copy would be read out a second time.
    for (const line of [...(current?.lines ?? [])].slice(1)) line.ariaHidden = "true";
  }, [id, text, error, isRequired, isReadOnly]);

  useEffect(() => editor.current?.on("update", (typed) => void report(typed)), []);

  const line = entry.problem && mistakeIn(text);
  return (
    <FieldWithActions>
      <div
        className="field"
        data-invalid={error ? true : undefined}
        data-required={isRequired || undefined}
        data-readonly={isReadOnly || undefined}
      >
        <label className="field-label" htmlFor={id}>
          <bdi>{label}</bdi>
        </label>
        <div ref={host} className="control json-editor" dir="ltr" />
        <div id={`${id}-help`} hidden={!error && !description}>
          <p className="field-error">{error}</p>
          <p className="field-description">{description}</p>
        </div>
        {line && <p className="field-description">{t`There is a mistake on line ${line}.`}</p>}
      </div>
      {!isReadOnly && (
        <IconButton
          icon={WandSparkles}
          label={t`Tidy the JSON`}
          isDisabled={entry.problem !== undefined || text === tidy}
          onPress={() => {
            editor.current?.textarea.focus();
            onChange({ value: entry.value });
          }}
        />
      )}
    </FieldWithActions>
  );
}
