import { Trans, useLingui } from "@lingui/react/macro";
import { Languages } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Label } from "../../../domain/collection.ts";
import { resolveLabel } from "../../../domain/label.ts";
import { usePreferences } from "../../i18n/preferences-provider.tsx";
import { ADMIN_LOCALES } from "../../i18n/runtime.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { FieldWithActions } from "../../ui/field.tsx";
import { IconButton } from "../../ui/icon-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TextField } from "../../ui/text-field.tsx";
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
  const { language, languageName } = useFormats();
  const contentLocales = usePreferences()?.workspace.locales ?? [];
  const [isTranslating, setTranslating] = useState(false);

  const texts = typeof label === "string" ? { [language]: label } : label;
  const others = [...new Set([...ADMIN_LOCALES, ...contentLocales, ...Object.keys(texts)])].filter(
    (tag) => tag !== language,
  );

  function relabel(next: Label): void {
    const proposalFor = (some: Label): string | undefined => propose?.(resolveLabel(some, "", [language]));
    const isProposed = storedName === undefined && (name === "" || name === proposalFor(label));
    onChange({ label: next, name: isProposed ? (proposalFor(next) ?? name) : name });
  }

  return (
    <>
      <div className="columns">
        <FieldWithActions>
          <TextField
            label={t({ message: "Label", comment: "What people see a collection or a field called" })}
            description={t`What people see.`}
            takesFocus={storedName === undefined}
            placeholder={resolveLabel(label, name, [language])}
            value={texts[language] ?? ""}
            onChange={(text) => relabel(typeof label === "string" ? text : { ...label, [language]: text })}
            error={labelError}
          />
          <IconButton
            icon={Languages}
            label={t`Translate the label`}
            aria-expanded={isTranslating}
            onPress={() => setTranslating(!isTranslating)}
          />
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
      {isTranslating && (
        <fieldset className="columns label-translations" aria-label={t`Translate the label`}>
          {others.map((tag) => (
            <TextField
              key={tag}
              label={languageName(tag)}
              value={texts[tag] ?? ""}
              onChange={(text) => relabel({ ...texts, [tag]: text })}
            />
          ))}
        </fieldset>
      )}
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
