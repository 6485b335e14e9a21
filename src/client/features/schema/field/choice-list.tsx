import { Trans, useLingui } from "@lingui/react/macro";
import { Plus, X } from "lucide-react";
import { Fragment, type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Label } from "../../../../domain/collection.ts";
import { Button } from "../../../ui/button.tsx";
import { FieldWithActions } from "../../../ui/field.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import { LabelField, LabelTranslations, TranslateButton } from "../label-field.tsx";
import type { OptionsProps } from "./options-props.ts";

export function ChoiceList({ draft: { name, type, choices }, onChange, errorAt }: OptionsProps): ReactNode {
  const { t } = useLingui();
  const list = useRef<HTMLDivElement>(null);
  const [translating, setTranslating] = useState<number>();
  const faulty = Math.max(
    0,
    choices.findIndex(({ problem }) => problem),
  );

  function add(): void {
    flushSync(() => onChange({ choices: [...choices, { value: null, label: "" }] }));
    [...(list.current?.querySelectorAll(".choice-line") ?? [])].at(-1)?.querySelector("input")?.focus();
  }

  function remove(index: number): void {
    setTranslating(undefined);
    onChange({ choices: choices.toSpliced(index, 1) });
  }

  return (
    <>
      {choices.length > 0 && (
        <div ref={list} className="stack">
          {choices.map(({ label, ...entry }, index) => {
            const position = index + 1;
            const relabel = (next: Label): void =>
              onChange({ choices: choices.with(index, { ...entry, label: next }) });
            // It stands for a label in this language, whose readers would otherwise get the first translation.
            const plain = typeof entry.value === "object" ? "" : String(entry.value);
            const translate = t`Translate the label of choice ${position}`;
            return (
              <Fragment key={index}>
                <div className="columns choice-line">
                  <FieldEditor
                    field={{ name, type }}
                    label={t`Choice ${position}`}
                    entry={entry}
                    onChange={(typed) => onChange({ choices: choices.with(index, { ...typed, label }) })}
                    error={index === faulty ? errorAt("choices") : undefined}
                  />
                  <FieldWithActions>
                    <LabelField
                      label={t`Label of choice ${position}`}
                      placeholder={plain}
                      value={label}
                      onChange={relabel}
                    />
                    <TranslateButton
                      label={translate}
                      isOpen={translating === index}
                      onChange={(isOpen) => setTranslating(isOpen ? index : undefined)}
                    />
                    <IconButton icon={X} label={t`Remove choice ${position}`} onPress={() => remove(index)} />
                  </FieldWithActions>
                </div>
                {translating === index && (
                  <LabelTranslations name={translate} value={label || plain} onChange={relabel} />
                )}
              </Fragment>
            );
          })}
        </div>
      )}
      <div className="cluster">
        <Button icon={Plus} onPress={add}>
          <Trans>Add a choice</Trans>
        </Button>
        <span className="field-description">
          <Trans>With choices, people pick from a list instead of typing.</Trans>
        </span>
      </div>
    </>
  );
}
