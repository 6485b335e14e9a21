import type { ReactNode } from "react";
import { FieldError } from "react-aria-components/FieldError";
import { Label } from "react-aria-components/Label";
import { Text } from "react-aria-components/Text";
import "./field.css";

/** What every labelled input takes. */
export interface FieldProps {
  label: string;
  description?: string | undefined;
  /** A sentence shown beside the input, which also marks it invalid. */
  error?: string | undefined;
  isRequired?: boolean | undefined;
  isReadOnly?: boolean | undefined;
}

interface FieldState {
  className: string;
  isInvalid: boolean;
  isRequired: boolean;
  isReadOnly: boolean;
  validationBehavior: "aria";
}

/** Props for a React Aria field. The browser's own validation is off: it speaks the browser's language, not the user's. */
export function fieldState({ error, isRequired = false, isReadOnly = false }: FieldProps): FieldState {
  return { className: "field", isInvalid: Boolean(error), isRequired, isReadOnly, validationBehavior: "aria" };
}

/** The label above a control, and its help and error below. */
export function FieldFrame({ label, description, error, children }: FieldProps & { children: ReactNode }): ReactNode {
  return (
    <>
      <Label className="field-label">
        <bdi>{label}</bdi>
      </Label>
      {children}
      <FieldHelp description={description} error={error} />
    </>
  );
}

export function FieldHelp({ description, error }: Pick<FieldProps, "description" | "error">): ReactNode {
  return (
    <>
      <FieldError className="field-error">{error}</FieldError>
      {description && (
        <Text slot="description" className="field-description">
          {description}
        </Text>
      )}
    </>
  );
}

/** A field, then buttons that sit beside its control. */
export function FieldWithActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="field-with-actions">{children}</div>;
}
