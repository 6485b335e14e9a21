import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { Check, ListFilter } from "lucide-react";
import type { ReactNode } from "react";
import type { Role, Rule } from "../../../../domain/wire/access.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { useLabels } from "../../collections/use-labels.ts";
import { FilterSummary } from "../../filters/filter-summary.tsx";
import { AccessLine } from "../access-line.tsx";
import { reachOf } from "./reach.ts";
import { useRoleWords } from "./use-role-words.ts";

interface RuleLineProps {
  rule: Rule;
  collection: CollectionView;
  /** Names the role that the rule belongs to. */
  from?: Role | undefined;
  children?: ReactNode;
}

export function RuleLine({ rule, collection, from, children }: RuleLineProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const words = useRoleWords();
  const fields = useFormats().list(
    collection.fields.filter(({ name }) => rule.fields?.includes(name)).map(labels.field),
  );
  const someFields = fields ? t`Only these fields: ${fields}` : t`No fields`;
  const role = from && (
    <Link to="/settings/roles/$id" params={{ id: from.id }}>
      <bdi>{words.name(from)}</bdi>
    </Link>
  );
  return (
    <li className="boxed-line">
      <AccessLine
        icon={reachOf([rule]) === "all" ? Check : ListFilter}
        name={<FilterSummary collection={collection} value={rule.condition} />}
        details={[
          rule.action !== "delete" && (rule.fields ? someFields : t`All fields`),
          role && <Trans key="role">From the role {role}</Trans>,
        ]}
      >
        {children}
      </AccessLine>
    </li>
  );
}
