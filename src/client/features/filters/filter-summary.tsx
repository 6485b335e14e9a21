import { Trans, useLingui } from "@lingui/react/macro";
import { Fragment, type ReactNode } from "react";
import type { Json } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import type { Condition, Part } from "./filter-draft.ts";
import { isMoment } from "./filter-words.ts";
import { OperandText } from "./operand-text.tsx";
import { readFilter } from "./read-filter.ts";
import { type FilterFields, useFilterFields } from "./use-filter-fields.ts";

function OneOf({ items }: { items: ReactNode[] }): ReactNode {
  const pieces = new Intl.ListFormat(useAdminLocale().language, { type: "disjunction" }).formatToParts(
    Object.keys(items),
  );
  return pieces.map((piece, index) => (
    <Fragment key={index}>{piece.type === "element" ? items[Number(piece.value)] : piece.value}</Fragment>
  ));
}

function ConditionText({ condition, fields }: { condition: Condition; fields: FilterFields }): ReactNode {
  const target = fields.find(condition.path ?? "");
  const field = <bdi>{target?.label ?? condition.path}</bdi>;
  if (!target) return <Trans>{field} (missing field)</Trans>;
  const each = condition.operands.map((entry, index) => (
    <bdi key={index}>
      <OperandText target={target} value={entry.value} />
    </bdi>
  ));
  const [from, to] = each;
  const value = <OneOf items={each} />;
  const inTime = isMoment(target.attribute);
  switch (condition.test) {
    case "_eq":
    case "_in":
      return (
        <Trans comment="A filter in words. The value may be a list: A, B or C">
          {field} is {value}
        </Trans>
      );
    case "_neq":
    case "_nin":
      return (
        <Trans comment="A filter in words. The value may be a list: A, B or C">
          {field} is not {value}
        </Trans>
      );
    case "_icontains":
      return (
        <Trans>
          {field} contains {value}
        </Trans>
      );
    case "_nicontains":
      return (
        <Trans>
          {field} does not contain {value}
        </Trans>
      );
    case "_contains":
      return (
        <Trans>
          {field} contains exactly {value}
        </Trans>
      );
    case "_starts_with":
      return (
        <Trans>
          {field} starts with {value}
        </Trans>
      );
    case "_ends_with":
      return (
        <Trans>
          {field} ends with {value}
        </Trans>
      );
    case "_gt":
      return inTime ? (
        <Trans>
          {field} is after {value}
        </Trans>
      ) : (
        <Trans>
          {field} is greater than {value}
        </Trans>
      );
    case "_gte":
      return inTime ? (
        <Trans>
          {field} is on or after {value}
        </Trans>
      ) : (
        <Trans>
          {field} is at least {value}
        </Trans>
      );
    case "_lt":
      return inTime ? (
        <Trans>
          {field} is before {value}
        </Trans>
      ) : (
        <Trans>
          {field} is less than {value}
        </Trans>
      );
    case "_lte":
      return inTime ? (
        <Trans>
          {field} is on or before {value}
        </Trans>
      ) : (
        <Trans>
          {field} is at most {value}
        </Trans>
      );
    case "_between":
      return (
        <Trans>
          {field} is between {from} and {to}
        </Trans>
      );
    case "_null":
      return <Trans>{field} is empty</Trans>;
    case "_nnull":
      return <Trans>{field} is not empty</Trans>;
  }
}

function Bracketed({ conditions }: { conditions: ReactNode }): ReactNode {
  return <Trans comment="Brackets around conditions in a filter">({conditions})</Trans>;
}

/** Not a list as Intl makes one: that joins nouns, and in Japanese has no "and" at all. */
function Joined({ items: [condition, ...rest], needsAll }: { items: ReactNode[]; needsAll: boolean }): ReactNode {
  if (rest.length === 0) return condition;
  const others = <Joined items={rest} needsAll={needsAll} />;
  return needsAll ? (
    <Trans context="conditions">
      {condition} and {others}
    </Trans>
  ) : (
    <Trans context="conditions">
      {condition} or {others}
    </Trans>
  );
}

function PartText({ part, fields, isNested }: { part: Part; fields: FilterFields; isNested?: boolean }): ReactNode {
  const { t } = useLingui();
  if (part.kind === "condition") {
    const text = <ConditionText condition={part} fields={fields} />;
    // The "or" between its values must not be taken for one between conditions.
    return isNested && part.test !== "_between" && part.operands.length > 1 ? <Bracketed conditions={text} /> : text;
  }
  if (part.kind === "unreadable") return t`This filter is not valid.`;
  if (part.kind === "constant") return part.holds ? t`Every row` : t`No row`;
  if (part.parts.length === 0) return t`Every row`;
  const items = part.parts.map((inner, index) => (
    <PartText key={index} part={inner} fields={fields} isNested={part.parts.length > 1} />
  ));
  const conditions = <Joined items={items} needsAll={part.mode === "all"} />;
  if (part.mode === "none") return <Trans comment="Negates conditions in a filter">not ({conditions})</Trans>;
  return isNested ? <Bracketed conditions={conditions} /> : conditions;
}

/** A filter in words, as inline text. */
export function FilterSummary({ collection, value }: { collection: CollectionView; value: Json }): ReactNode {
  return <PartText part={readFilter(value)} fields={useFilterFields(collection)} />;
}
