import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { conflict } from "../../../domain/errors/failure.ts";
import type { TranslationEntry, TranslationInput } from "../../../domain/wire/translations.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { useFailureText } from "../failures/use-failure-text.ts";
import { FormDialog } from "./form-dialog.tsx";
import { ProblemNotice } from "./problem-notice.tsx";
import { TRANSLATION_SENTENCES } from "./translation-sentences.ts";
import { useTranslationsChange } from "./translations-query.ts";

interface KeyDialogProps {
  onSaved: (key: string) => void;
  onClose: () => void;
}

interface KeyFieldProps {
  value: string;
  onChange: (value: string) => void;
  description: string;
  error: string | undefined;
}

function KeyField(props: KeyFieldProps): ReactNode {
  const { t } = useLingui();
  const label = t({ message: "Key", context: "translations", comment: "The name by which an app asks for a text" });
  return <TextField {...props} label={label} code isRequired takesFocus />;
}

interface NewKeyDialogProps extends KeyDialogProps {
  locale: string;
  entries: readonly TranslationEntry[];
}

export function NewKeyDialog({ locale, entries, onSaved, onClose }: NewKeyDialogProps): ReactNode {
  const { t } = useLingui();
  const language = useFormats().languageName(locale);
  const change = useTranslationsChange();
  const [typedKey, setKey] = useState("");
  const [value, setValue] = useState("");
  const action = useMutation({
    async mutationFn() {
      const key = typedKey.trim();
      requireFilled({ key, value });
      if (entries.some((entry) => entry.key === key)) {
        throw conflict({ field: "key", reason: "translation_key_taken", params: { key } });
      }
      await change("PUT", "", { key, locale, value, expected: null } satisfies TranslationInput);
      onSaved(key);
    },
  });
  const { at } = useFailureText(action.error, TRANSLATION_SENTENCES);
  return (
    <FormDialog
      title={t({ message: "New key", context: "translations" })}
      submitLabel={t({ message: "Add key", context: "translations" })}
      fields={["key", "value"]}
      {...{ action, onClose }}
    >
      <KeyField value={typedKey} onChange={setKey} description={t`What programs use.`} error={at("key")} />
      <TextField
        label={t`Original text (${language})`}
        lang={locale}
        isRequired
        value={value}
        onChange={setValue}
        error={at("value")}
      />
    </FormDialog>
  );
}

export function RenameKeyDialog({ from, onSaved, onClose }: KeyDialogProps & { from: string }): ReactNode {
  const { t } = useLingui();
  const change = useTranslationsChange();
  const [typed, setTyped] = useState(from);
  const action = useMutation({
    async mutationFn() {
      const to = typed === from ? from : typed.trim();
      requireFilled({ to });
      await change("POST", "/rename", { from, to });
      onSaved(to);
    },
  });
  const { at } = useFailureText(action.error, TRANSLATION_SENTENCES);
  const title = t({ message: "Rename key", context: "translations" });
  return (
    <FormDialog title={title} submitLabel={title} fields={["to"]} {...{ action, onClose }}>
      <KeyField
        value={typed}
        onChange={setTyped}
        description={t`Its translations follow, but programs that use the old name must be updated.`}
        error={at("to")}
      />
    </FormDialog>
  );
}

export function DeleteKeyDialog({ name, onClose }: { name: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const change = useTranslationsChange();
  const deletion = useMutation({ mutationFn: () => change("DELETE", "", { keys: [name] }), onSuccess: onClose });
  return (
    <ConfirmDialog
      title={t({ message: `Delete the key “${name}”?`, context: "translations" })}
      confirmLabel={t({ message: "Delete key", context: "translations" })}
      isPending={deletion.isPending}
      onConfirm={() => deletion.mutate()}
      onClose={onClose}
    >
      <p>
        <Trans>Its text will be deleted in every language. This can’t be undone.</Trans>
      </p>
      <ProblemNotice error={deletion.error} />
    </ConfirmDialog>
  );
}
