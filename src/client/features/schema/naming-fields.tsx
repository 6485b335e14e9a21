import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Label } from "../../../domain/collection.ts";
import { resolveLabel } from "../../../domain/label.ts";
import { romanize } from "../../../domain/romanize.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { FieldWithActions } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { LabelField, LabelTranslations, TranslateButton } from "./label-field.tsx";
import "./schema.css";

export interface Naming {
  label: Label;
  name: string;
}

interface NamingFieldsProps extends Naming {
  onChange: (naming: Naming) => void;
  /** The API name in use. Something that has none yet gets one proposed from its label. */
  storedName?: string | undefined;
  propose?: (label: string) => string;
  labelError: string | undefined;
  nameError: string | undefined;
}

/** The two names of a collection or a field: its label for people, in any languages, and its name for programs. */
export function NamingFields({
  label,
  name,
  onChange,
  storedName,
  propose,
  labelError,
  nameError,
}: NamingFieldsProps): ReactNode {
  const { t } = useLingui();
  const { language } = useFormats();
  const [isTranslating, setTranslating] = useState(false);

  const textOf = (some: Label): string => resolveLabel(some, "", [language]);
  const text = textOf(label);
  const [romanized, setRomanized] = useState("");
  const isProposed = storedName === undefined && ["", romanized, propose?.(text)].includes(name);

  function relabel(next: Label): void {
    onChange({ label: next, name: isProposed ? (propose?.(textOf(next)) ?? name) : name });
  }

  const onRomanized = useEffectEvent((original: string, latin: string) => {
    if (!propose || !isProposed || original !== text || latin === text) return;
    setRomanized(propose(latin));
    onChange({ label, name: propose(latin) });
  });
  useEffect(() => {
    if (storedName !== undefined) return;
    // If the tables do not load, the plain proposal stands.
    romanize(text).then(
      (latin) => onRomanized(text, latin),
      () => {},
    );
  }, [text, storedName]);

  return (
    <>
      <div className="columns">
        <FieldWithActions>
          <LabelField
            label={t({ message: "Label", comment: "What people see a collection or a field called" })}
            description={t`What people see.`}
            takesFocus={storedName === undefined}
            placeholder={resolveLabel(label, name, [language])}
            value={label}
            onChange={relabel}
            error={labelError}
          />
          <TranslateButton label={t`Translate the label`} isOpen={isTranslating} onChange={setTranslating} />
        </FieldWithActions>
        <TextField
          label={t`API name`}
          description={t`What programs use.`}
          code
          isRequired
          value={name}
          onChange={(typed) => onChange({ label, name: typed })}
          error={nameError}
        />
      </div>
      {isTranslating && <LabelTranslations name={t`Translate the label`} value={label} onChange={relabel} />}
      {storedName !== undefined && name !== storedName && (
        <Notice tone="warning">
          <Trans>
            The data and its permissions follow the new name, but programs that use “{storedName}” must be updated.
          </Trans>
        </Notice>
      )}
    </>
  );
}
