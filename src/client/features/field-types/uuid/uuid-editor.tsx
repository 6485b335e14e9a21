import { useLingui } from "@lingui/react/macro";
import { Dices } from "lucide-react";
import type { ReactNode } from "react";
import { FieldWithActions } from "../../../ui/field.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { TextField } from "../../../ui/text-field.tsx";
import type { EditorProps } from "../field-presenter.ts";
import { randomUuid } from "./random-uuid.ts";

export function UuidEditor({ field: _field, entry, onChange, ...props }: EditorProps): ReactNode {
  const { t } = useLingui();
  return (
    <FieldWithActions>
      <TextField
        {...props}
        code
        value={entry.text ?? (typeof entry.value === "string" ? entry.value : "")}
        onChange={(text) => onChange({ text, value: text.trim().toLowerCase() || null })}
      />
      {!props.isReadOnly && (
        <IconButton icon={Dices} label={t`Generate a UUID`} onPress={() => onChange({ value: randomUuid() })} />
      )}
    </FieldWithActions>
  );
}
