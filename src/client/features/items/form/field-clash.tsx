import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { Button } from "../../../ui/button.tsx";
import type { Entry } from "../../field-types/field-presenter.ts";
import { ShownValue } from "../../history/shown-value.tsx";

interface FieldClashProps {
  field: Field;
  label: string;
  mine: Entry;
  theirs: Entry;
  onChoose: (choice: "mine" | "theirs") => void;
}

export function FieldClash({ field, label, mine, theirs, onChoose }: FieldClashProps): ReactNode {
  const { t } = useLingui();
  return (
    <div className="field-clash" tabIndex={-1}>
      <p role="alert">
        <Trans>Someone else changed “{label}” while you were editing it. Choose which value to keep.</Trans>
      </p>
      <div className="field-clash-sides">
        <fieldset>
          <legend>
            {t({ message: "Your value", comment: "One of two values of a field that two people changed" })}
          </legend>
          <ShownValue field={field} entry={mine} />
          <Button onPress={() => onChoose("mine")}>
            <Trans comment="Button: keep the value that I typed">Keep mine</Trans>
          </Button>
        </fieldset>
        <fieldset>
          <legend>
            {t({ message: "Their value", comment: "The value that someone else saved in the same field" })}
          </legend>
          <ShownValue field={field} entry={theirs} />
          <Button onPress={() => onChoose("theirs")}>
            <Trans comment="Button: take the value that someone else saved">Use theirs</Trans>
          </Button>
        </fieldset>
      </div>
    </div>
  );
}
