import { Trans, useLingui } from "@lingui/react/macro";
import { Check, ListFilter, Minus, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Action, ACTIONS, type Rule } from "../../../../domain/wire/access.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { Button } from "../../../ui/button.tsx";
import { useSortedCollections } from "../../collections/use-sorted-collections.ts";
import "../access.css";
import { ACTION_NAMES } from "./action-names.ts";
import { reachOf } from "./reach.ts";

export interface OpenCell {
  title: string;
  collection: CollectionView;
  action: Action;
  rules: Rule[];
  /** False where the action needs rows that no rule shows. */
  canTakeEffect: boolean;
  onClose: () => void;
}

interface AccessMatrixProps {
  rules: readonly Rule[];
  /** On a role's page: what comes from any other role is marked as inherited. */
  ownRoleId?: string;
  /** The dialog of a cell. */
  children: (cell: OpenCell) => ReactNode;
}

export function AccessMatrix({ rules, ownRoleId, children }: AccessMatrixProps): ReactNode {
  const { t } = useLingui();
  const collections = useSortedCollections();
  const [open, setOpen] = useState<{ id: string; action: Action }>();
  const opened = collections.find(({ collection }) => collection.id === open?.id);
  const looks = {
    all: { icon: Check, text: t({ message: "Allowed", comment: "A permission for all rows and fields" }) },
    some: { icon: ListFilter, text: t({ message: "Limited", comment: "A permission for some rows or fields" }) },
    none: { icon: Minus, text: t({ message: "No access", comment: "A permission that is not given" }) },
    inherited: { icon: Users, text: t({ message: "Inherited", comment: "A permission that comes from another role" }) },
  };

  const rulesFor = ({ slug }: CollectionView, action: Action): Rule[] =>
    rules.filter((rule) => rule.collection === slug && rule.action === action);

  function titleOf(collection: string, of: Action): string {
    const action = t(ACTION_NAMES[of]);
    return t({ message: `${collection}: ${action}`, comment: "Names a permission, as in Books: Read" });
  }

  function cell(collection: CollectionView, label: string, action: Action): ReactNode {
    const all = rulesFor(collection, action);
    const own = reachOf(all.filter(({ roleId }) => roleId === (ownRoleId ?? roleId)));
    // A limit of the role's own means nothing where another role already allows everything.
    const reach = own === reachOf(all) ? own : "inherited";
    const { icon, text: verdict } = looks[reach];
    const permission = titleOf(label, action);
    return (
      <td key={action} data-reach={reach}>
        <Button
          variant="quiet"
          icon={icon}
          aria-label={t({ message: `${permission}, ${verdict}`, comment: "For screen readers: Books: Read, Allowed" })}
          onPress={() => setOpen({ id: collection.id, action })}
        >
          <span>{verdict}</span>
        </Button>
      </td>
    );
  }

  if (collections.length === 0) return <p className="muted">{t`There are no collections to give access to yet.`}</p>;
  return (
    <div className="access-matrix">
      <table aria-label={t`Permissions`}>
        <thead>
          <tr>
            <th scope="col">
              <Trans>Collection</Trans>
            </th>
            {ACTIONS.map((action) => (
              <th key={action} scope="col">
                {t(ACTION_NAMES[action])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {collections.map(({ collection, label }) => (
            <tr key={collection.id}>
              <th scope="row">
                <bdi>{label}</bdi>
              </th>
              {ACTIONS.map((action) => cell(collection, label, action))}
            </tr>
          ))}
        </tbody>
      </table>
      {open &&
        opened &&
        children({
          title: titleOf(opened.label, open.action),
          collection: opened.collection,
          action: open.action,
          rules: rulesFor(opened.collection, open.action),
          canTakeEffect: ["read", "create"].includes(open.action) || rulesFor(opened.collection, "read").length > 0,
          onClose: () => setOpen(undefined),
        })}
    </div>
  );
}
