import { useLingui } from "@lingui/react/macro";
import { Ban, KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { canBeTitle, type FieldTypeName, findField, ID, titleFieldOf } from "../../../domain/collection.ts";
import { FIELD_TYPE_NAMES } from "../../../domain/field-types/registry.ts";
import { proposeName } from "../../../domain/propose-name.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { ColumnPreview, ColumnTarget } from "../../../domain/wire/files.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { usePreferences } from "../../i18n/preferences-provider.tsx";
import { useFormats } from "../../i18n/use-formats.ts";
import type { Option } from "../../ui/option.ts";
import { Select } from "../../ui/select.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { presenterOf } from "../field-types/presenters.ts";

const LEFT_OUT = "-";

interface TargetProps {
  target: ColumnTarget | null;
  onChange: (target: ColumnTarget | null) => void;
}

function useOtherTargets(): Option[] {
  const { t } = useLingui();
  return [
    { id: ID.name, label: t`Row ID`, icon: KeyRound },
    { id: LEFT_OUT, label: t({ message: "Leave out", comment: "Do not import this column" }), icon: Ban },
  ];
}

/** Which field of the related rows the cells hold. */
function MatchSelect({ to, target, onChange }: TargetProps & { to: string; target: ColumnTarget }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const fields = useCollections().find(({ slug }) => slug === to)?.fields ?? [];
  const options = [
    { id: ID.name, label: t`Row ID` },
    ...fields
      .filter((field) => field.can.read && canBeTitle(field))
      .map((field) => ({ id: field.name, label: labels.field(field) })),
  ];
  return (
    <Select
      label={t`Find the related row by`}
      options={options}
      value={target.match ?? ID.name}
      onChange={(match) => onChange({ ...target, match })}
    />
  );
}

export function ExistingTarget({
  collection,
  target,
  onChange,
}: TargetProps & { collection: CollectionView }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { languageLabel } = useFormats();
  const { defaultLocale, locales = [] } = usePreferences()?.workspace ?? {};
  const others = useOtherTargets();
  const field = findField(collection, target?.field ?? "");
  const options = collection.fields
    .filter((each) => each.can.create || each.can.update || each === field)
    .map((each) => ({ id: each.name, label: labels.field(each), icon: presenterOf(each).icon }));
  const locale = target?.locale ?? defaultLocale ?? "en";
  return (
    <>
      <Select
        label={t({ message: "Goes to", comment: "Label of the field that a column of a file is imported into" })}
        options={[...options, ...others]}
        value={target?.field ?? LEFT_OUT}
        onChange={(name) => onChange(name === LEFT_OUT ? null : { field: name })}
      />
      {target && field?.to && <MatchSelect to={field.to} target={target} onChange={onChange} />}
      {target && field?.localized && (
        <Select
          label={t`Language`}
          options={[...new Set([...locales, locale])].map((tag) => ({ id: tag, label: languageLabel(tag) }))}
          value={locale}
          onChange={(tag) => onChange({ ...target, locale: tag })}
        />
      )}
    </>
  );
}

interface NewTargetProps extends TargetProps {
  column: ColumnPreview;
  others: readonly (ColumnTarget | null)[];
  nameError: string | undefined;
}

export function NewTarget({ column, others, nameError, target, onChange }: NewTargetProps): ReactNode {
  const { t, i18n } = useLingui();
  const labels = useLabels();
  const collections = useCollections();
  const otherTargets = useOtherTargets();
  const types = FIELD_TYPE_NAMES.filter((type) => type !== "relation" || collections.length > 0).map((type) => {
    const { name, icon } = presenterOf({ type });
    return { id: type, label: i18n._(name), icon };
  });

  function relationTo(related: CollectionView | undefined): Pick<ColumnTarget, "to" | "match"> {
    return { to: related?.slug, match: related && titleFieldOf(related)?.name };
  }

  function retype(id: string): void {
    if (id === LEFT_OUT || id === ID.name) return onChange(id === ID.name ? { field: id } : null);
    const taken = others.flatMap((other) => other?.field ?? []);
    const field = target?.type ? target.field : proposeName(column.header, "column", taken);
    onChange({ field, type: id as FieldTypeName, ...relationTo(id === "relation" ? collections[0] : undefined) });
  }

  return (
    <>
      <Select
        label={t`Type`}
        options={[...types, ...otherTargets]}
        value={target ? (target.type ?? ID.name) : LEFT_OUT}
        onChange={retype}
      />
      {target?.type && (
        <TextField
          label={t`API name`}
          code
          error={nameError}
          value={target.field}
          onChange={(field) => onChange({ ...target, field })}
        />
      )}
      {target?.to && (
        <>
          <Select
            label={t`Related collection`}
            options={collections.map((each) => ({ id: each.slug, label: labels.collection(each) }))}
            value={target.to}
            onChange={(to) => onChange({ ...target, ...relationTo(collections.find(({ slug }) => slug === to)) })}
          />
          <MatchSelect to={target.to} target={target} onChange={onChange} />
        </>
      )}
    </>
  );
}
