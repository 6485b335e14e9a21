import { Trans, useLingui } from "@lingui/react/macro";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Role, Rule } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { Button } from "../../../ui/button.tsx";
import { Dialog, DialogActions } from "../../../ui/dialog.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { ConfirmChange } from "../change-dialogs.tsx";
import type { OpenCell } from "./access-matrix.tsx";
import { RuleDialog } from "./rule-dialog.tsx";
import { RuleLine } from "./rule-line.tsx";

interface RulesDialogProps extends OpenCell {
  roles: readonly Role[];
  /** The role whose rules can be changed here. Without one, the dialog only explains. */
  role?: Role;
}

/** The rules behind one cell of the matrix. */
export function RulesDialog({ role, roles, ...cell }: RulesDialogProps): ReactNode {
  const { t } = useLingui();
  const { title, collection, rules, canTakeEffect, onClose } = cell;
  const [startedEmpty] = useState(rules.length === 0);
  const [edited, setEdited] = useState<Rule | "new">();
  const [doomed, setDoomed] = useState<Rule>();

  if (role && startedEmpty) return <RuleDialog {...cell} role={role} />;
  if (role && edited) {
    return (
      <RuleDialog
        {...cell}
        role={role}
        rule={edited === "new" ? undefined : edited}
        onClose={() => setEdited(undefined)}
      />
    );
  }

  function line(rule: Rule): ReactNode {
    const from = rule.roleId === role?.id ? undefined : roles.find(({ id }) => id === rule.roleId);
    return (
      <RuleLine key={rule.id} {...{ rule, collection, from }}>
        {rule.roleId === role?.id && (
          <>
            <IconButton icon={Pencil} label={t`Edit rule`} onPress={() => setEdited(rule)} />
            <IconButton icon={Trash2} label={t`Delete rule`} onPress={() => setDoomed(rule)} />
          </>
        )}
      </RuleLine>
    );
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p className="muted">
        {rules.length === 0
          ? t`No rule allows this.`
          : t`Rules add up: each one allows its fields on the rows that it matches.`}
      </p>
      {rules.length > 0 && <ul className="boxed-list">{rules.map(line)}</ul>}
      {rules.length > 0 && !canTakeEffect && (
        <Notice tone="warning">{t`This has no effect until a rule also allows reading these rows.`}</Notice>
      )}
      <DialogActions>
        {role && (
          <Button icon={Plus} onPress={() => setEdited("new")}>
            <Trans>Add rule</Trans>
          </Button>
        )}
        <Button variant="primary" onPress={onClose}>
          <Trans>Done</Trans>
        </Button>
      </DialogActions>
      {doomed && (
        <ConfirmChange
          title={t`Delete this rule?`}
          label={t`Delete rule`}
          send={() => rest("DELETE", `/permissions/${doomed.id}`)}
          onClose={() => setDoomed(undefined)}
        >
          <Trans>What only this rule allows is refused from now on.</Trans>
        </ConfirmChange>
      )}
    </Dialog>
  );
}
