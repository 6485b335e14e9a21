import type { ReactNode } from "react";
import { TextArea } from "react-aria-components/TextArea";
import { Input, TextField as AriaTextField, type TextFieldProps as AriaProps } from "react-aria-components/TextField";
import { directionOf } from "../../domain/language.ts";
import { FieldFrame, type FieldProps, fieldState } from "./field.tsx";

export interface TextFieldProps
  extends FieldProps, Pick<AriaProps, "type" | "name" | "autoComplete" | "inputMode" | "onBlur"> {
  value: string;
  onChange?: (value: string) => void;
  placeholder?: string;
  multiline?: boolean;
  /** The language of the text, where that is known. It sets the direction too. */
  lang?: string;
  /** Names, JSON and the like: monospaced, left to right, and never corrected. */
  code?: boolean;
  /** Takes focus when it appears. For the first input of a dialog or of a page that is only a form. */
  takesFocus?: boolean;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { value, onChange, onBlur, type, name, autoComplete = "off", inputMode, multiline, code, takesFocus } = props;
  const Control = multiline ? TextArea : Input;
  return (
    <AriaTextField
      {...fieldState(props)}
      {...{ value, onChange, onBlur, type, name, autoComplete, inputMode }}
      // oxlint-disable-next-line jsx-a11y/no-autofocus -- Only where the input is the reason for the screen.
      autoFocus={takesFocus}
    >
      <FieldFrame {...props}>
        <Control
          className="control"
          placeholder={props.placeholder}
          lang={props.lang}
          dir={code ? "ltr" : props.lang ? directionOf(props.lang) : value ? "auto" : undefined}
          {...(code && { "data-code": true, spellCheck: false, autoCapitalize: "off", autoCorrect: "off" })}
        />
      </FieldFrame>
    </AriaTextField>
  );
}
