import { Trans } from "@lingui/react/macro";
import { type ReactNode, useEffect, useRef } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import type { Presence } from "../../presence/use-presence.ts";
import { RowField } from "./row-field.tsx";
import { Clash } from "./save-merging.ts";
import type { RowForm } from "./use-row-form.ts";

interface RowFieldsProps {
  form: RowForm;
  fields: readonly Field[];
  isReadOnly: (field: Field) => boolean;
  presence?: Presence;
}

/** An editor for each field with its problem beside it, below any problem that belongs to no field. */
export function RowFields({ form, fields, isReadOnly, presence }: RowFieldsProps): ReactNode {
  const clash = form.failure instanceof Clash ? form.failure : undefined;
  const error = clash ? undefined : form.failure;
  const failure = useFailureText(error);

  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (clash) list.current?.querySelector<HTMLElement>(".field-clash")?.focus();
  }, [clash]);

  const discard = (
    <Button onPress={form.discard}>
      <Trans>Discard changes</Trans>
    </Button>
  );
  return (
    <div ref={list} className="stack">
      {form.isRecovered && (
        <Notice action={discard}>
          <Trans>What you typed earlier is still here. It has not been saved yet.</Trans>
        </Notice>
      )}
      <FailureNotice error={error} besides={fields.map(({ name }) => name)} onRetry={form.submit} />
      {fields.map((field) => (
        <RowField
          key={field.key}
          {...{ form, field, presence }}
          error={form.isRetyped(field) ? undefined : failure.at(field.name)}
          isReadOnly={isReadOnly(field)}
        />
      ))}
    </div>
  );
}
