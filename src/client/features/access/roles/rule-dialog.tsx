import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import { PUBLIC_ROLE, type Role, type Rule } from "../../../../domain/wire/access.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { DiscardDialog, LeaveGuard } from "../../../ui/leave-guard.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { SegmentedControl } from "../../../ui/segmented-control.tsx";
import { useLabels } from "../../collections/use-labels.ts";
import { FilterBuilder } from "../../filters/filter-builder.tsx";
import { FormDialog } from "../change-dialogs.tsx";
import { CheckboxList } from "../checkbox-list.tsx";
import type { OpenCell } from "./access-matrix.tsx";
import { useRoleWords } from "./use-role-words.ts";
import { useRuleForm } from "./use-rule-form.ts";

interface RuleDialogProps extends OpenCell {
  role: Role;
  /** Absent for a new one. */
  rule?: Rule | undefined;
}

export function RuleDialog({
  title,
  collection,
  action,
  canTakeEffect,
  role,
  rule,
  onClose,
}: RuleDialogProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const words = useRoleWords();
  const cell = { roleId: role.id, collection: collection.slug, action };
  const { draft, edit, isDirty, isUnfinished, change } = useRuleForm(cell, rule, onClose);
  const [isLeaving, setLeaving] = useState(false);
  const needed = collection.fields.filter((field) => field.required && field.default === undefined);
  const fields = useFormats().list(
    needed.filter(({ name }) => draft.fields?.includes(name) === false).map(labels.field),
  );
  const hints = {
    read: t`Other rows stay hidden, unless another rule allows them.`,
    create: t`A new row must match the conditions.`,
    update: t`A row must match the conditions both before and after the change.`,
    delete: undefined,
  };
  const wasTried = change.failure !== null;

  return (
    <FormDialog
      title={title}
      label={t`Save rule`}
      className="stack access-rule"
      change={change}
      inputs={["rows"]}
      onClose={isDirty ? () => setLeaving(true) : onClose}
    >
      {role.id === PUBLIC_ROLE && <Notice tone="warning">{words.explanation(role)}</Notice>}
      {!canTakeEffect && (
        <Notice tone="warning">{t`This has no effect until a rule also allows reading these rows.`}</Notice>
      )}
      <SegmentedControl
        label={t`Which rows`}
        description={draft.rows === "some" ? hints[action] : undefined}
        error={wasTried && isUnfinished ? t`Add at least one condition, and finish each of them.` : undefined}
        options={[
          { id: "all", label: t`Every row` },
          { id: "some", label: t`Rows that match` },
        ]}
        value={draft.rows}
        onChange={(rows) => edit({ rows })}
      />
      {draft.rows === "some" && (
        <FilterBuilder
          collection={collection}
          value={draft.condition}
          onChange={(condition) => edit({ condition })}
          onIncompleteChange={(isIncomplete) => edit({ isIncomplete })}
          marksGaps={wasTried}
        />
      )}
      {action !== "delete" && (
        <SegmentedControl
          label={t`Which fields`}
          options={[
            { id: "all", label: t`All fields` },
            { id: "some", label: t`Chosen fields` },
          ]}
          value={draft.fields ? "some" : "all"}
          onChange={(choice) => edit({ fields: choice === "all" ? null : (rule?.fields ?? []) })}
        />
      )}
      {action !== "delete" && draft.fields && (
        <CheckboxList
          label={t`Allowed fields`}
          description={t`Fields that are added later are not allowed until you choose them here.`}
          options={collection.fields.map((field) => ({ id: field.name, label: labels.field(field) }))}
          value={draft.fields}
          onChange={(chosen) => edit({ fields: chosen })}
        />
      )}
      {action === "create" && fields && (
        <Notice tone="warning">{t`A row cannot be created without these required fields: ${fields}`}</Notice>
      )}
      <LeaveGuard isDirty={isDirty} />
      {isLeaving && <DiscardDialog onDiscard={onClose} onKeep={() => setLeaving(false)} />}
    </FormDialog>
  );
}
