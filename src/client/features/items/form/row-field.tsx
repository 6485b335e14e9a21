import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { ArrowUpRight } from "lucide-react";
import { type ReactNode, useRef } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { useLabels } from "../../collections/use-labels.ts";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import { computedDefaultOf } from "../../field-types/presenters.ts";
import { targetOf } from "../../field-types/relation/related-row.ts";
import type { Presence } from "../../presence/use-presence.ts";
import { Typists } from "../../presence/viewers.tsx";
import { FieldClash } from "./field-clash.tsx";
import type { RowForm } from "./use-row-form.ts";

interface RowFieldProps {
  form: RowForm;
  field: Field;
  error: string | undefined;
  isReadOnly: boolean;
  /** None for a new row. */
  presence: Presence | undefined;
}

export function RowField({ form, field, error, isReadOnly, presence }: RowFieldProps): ReactNode {
  const { t } = useLingui();
  const label = useLabels().field(field);
  const target = targetOf(field, useCollections());
  const frame = useRef<HTMLDivElement>(null);
  const computed = presence ? undefined : computedDefaultOf(field);
  const entry = form.entryOf(field);
  const theirs = form.clashAt(field);

  function choose(choice: "mine" | "theirs"): void {
    form.settle(field, choice);
    frame.current
      ?.querySelector<HTMLElement>('input, textarea, button, [role="spinbutton"], [contenteditable]')
      ?.focus();
  }

  return (
    <div
      ref={frame}
      className="row-field"
      onFocus={() => presence?.setField(isReadOnly ? null : field.name)}
      // An input stays the active one while its window is in the background.
      onBlur={(event) => event.target !== document.activeElement && presence?.setField(null)}
    >
      <FieldEditor
        {...{ field, label, error, isReadOnly, entry }}
        description={computed && t(computed.label)}
        isRequired={field.required && !computed}
        onChange={(changed) => form.change(field, changed)}
      />
      <div className="row-field-aside">
        <Typists viewers={presence?.viewers.filter(({ fields }) => fields.includes(field.name)) ?? []} />
        {target && typeof entry.value === "string" && (
          <Link to="/collections/$slug/$id" params={{ slug: target.slug, id: entry.value }}>
            <Trans comment="Link to the row that a relation points to">Open linked row</Trans>
            <ArrowUpRight className="mirrored" />
          </Link>
        )}
      </div>
      {theirs && <FieldClash {...{ field, label, theirs }} mine={entry} onChoose={choose} />}
    </div>
  );
}
