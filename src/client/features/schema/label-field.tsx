import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import type { Label } from "../../../domain/collection.ts";
import { PSEUDO_LOCALE } from "../../../domain/language.ts";
import { ADMIN_LOCALES } from "../../i18n/runtime.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { IconButton } from "../../ui/icon-button.tsx";
import { TextField, type TextFieldProps } from "../../ui/text-field.tsx";
import { useContentLocales } from "../translations/use-content-locales.ts";

interface LabelProps {
  value: Label;
  onChange: (label: Label) => void;
}

/** A label in the user's own language. */
export function LabelField({
  value,
  onChange,
  ...props
}: LabelProps & Omit<TextFieldProps, keyof LabelProps>): ReactNode {
  const { language } = useFormats();
  return (
    <TextField
      {...props}
      value={typeof value === "string" ? value : (value[language] ?? "")}
      onChange={(text) => onChange(typeof value === "string" ? text : { ...value, [language]: text })}
    />
  );
}

export function TranslateButton(props: {
  label: string;
  isOpen: boolean;
  onChange: (isOpen: boolean) => void;
}): ReactNode {
  const { label, isOpen, onChange } = props;
  return <IconButton icon={Languages} label={label} aria-expanded={isOpen} onPress={() => onChange(!isOpen)} />;
}

/** The same label in every other language that the workspace or the admin has. */
export function LabelTranslations({ value, onChange, name }: LabelProps & { name: string }): ReactNode {
  const { language, languageLabel } = useFormats();
  const texts = typeof value === "string" ? { [language]: value } : value;
  const tags = new Set([...useContentLocales(), ...ADMIN_LOCALES, ...Object.keys(texts)]);
  return (
    <fieldset className="columns label-translations" aria-label={name}>
      {[...tags]
        .filter((tag) => tag !== language && tag !== PSEUDO_LOCALE)
        .map((tag) => (
          <TextField
            key={tag}
            label={languageLabel(tag)}
            lang={tag}
            value={texts[tag] ?? ""}
            onChange={(text) => onChange({ ...texts, [tag]: text })}
          />
        ))}
    </fieldset>
  );
}
