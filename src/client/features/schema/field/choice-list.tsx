import { Trans, useLingui } from "@lingui/react/macro";
import { Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../../ui/button.tsx";
import { FieldWithActions } from "../../../ui/field.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import type { OptionsProps } from "./options-props.ts";

export function ChoiceList({ draft: { name, type, choices }, onChange, errorAt }: OptionsProps): ReactNode {
  const { t } = useLingui();
  const list = useRef<HTMLDivElement>(null);
  const faulty = Math.max(
    0,
    choices.findIndex(({ problem }) => problem),
  );

  function add(): void {
    flushSync(() => onChange({ choices: [...choices, { value: null }] }));
    [...(list.current?.querySelectorAll("input") ?? [])].at(-1)?.focus();
  }

  return (
    <>
      {choices.length > 0 && (
        <div ref={list} className="columns">
          {choices.map((entry, index) => {
            const position = index + 1;
            return (
              <FieldWithActions key={index}>
                <FieldEditor
                  field={{ name, type }}
                  label={t`Choice ${position}`}
                  entry={entry}
                  onChange={(typed) => onChange({ choices: choices.with(index, typed) })}
                  error={index === faulty ? errorAt("choices") : undefined}
                />
                <IconButton
                  icon={X}
                  label={t`Remove choice ${position}`}
                  onPress={() => onChange({ choices: choices.toSpliced(index, 1) })}
                />
              </FieldWithActions>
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
