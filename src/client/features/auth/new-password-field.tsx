import { plural } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { MIN_PASSWORD_LENGTH } from "../../../domain/wire/access.ts";
import { TextField, type TextFieldProps } from "../../ui/text-field.tsx";

export function NewPasswordField(props: TextFieldProps): ReactNode {
  const { t } = useLingui();
  const min = MIN_PASSWORD_LENGTH;
  return (
    <TextField
      description={t({ message: plural(min, { one: "At least # character.", other: "At least # characters." }) })}
      type="password"
      name="password"
      autoComplete="new-password"
      isRequired
      {...props}
    />
  );
}
