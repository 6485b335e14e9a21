import { useLingui } from "@lingui/react/macro";
import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { FieldWithActions } from "../../../ui/field.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { SearchSelect } from "../../../ui/search-select.tsx";
import { TextField } from "../../../ui/text-field.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import type { EditorProps } from "../field-presenter.ts";
import { targetOf } from "./related-row.ts";
import { useRelatedRows, useRowTitle } from "./use-related-rows.ts";

export function RelationEditor({ field, ...props }: EditorProps): ReactNode {
  const { t } = useLingui();
  const target = targetOf(field, useCollections());
  if (target) return <RelationPicker key={target.id} target={target} {...props} />;
  const description = t`You don’t have access to the rows that this field links to.`;
  return <TextField label={props.label} error={props.error} description={description} value="" isReadOnly />;
}

type RelationPickerProps = Omit<EditorProps, "field"> & { target: CollectionView };

function RelationPicker({ target, entry, onChange, ...props }: RelationPickerProps): ReactNode {
  const { t } = useLingui();
  const [search, setSearch] = useState("");
  const [isOpen, setOpen] = useState(false);
  const { options, hasMore, isLoading, error } = useRelatedRows(target, search, isOpen);
  const id = typeof entry.value === "string" ? entry.value : undefined;
  const fetchedTitle = useRowTitle(target, entry.text === undefined ? id : undefined);
  const failure = useFailureText(error).besides([]);
  const { label } = props;

  function status(): string | undefined {
    if (failure) return failure;
    if (options.length === 0) return isLoading ? t`Loading…` : t`Nothing matches.`;
    return hasMore ? t`Type to find more.` : undefined;
  }

  return (
    <FieldWithActions>
      <SearchSelect
        {...props}
        value={id === undefined ? null : { id, label: entry.text ?? fetchedTitle ?? id }}
        onChange={(option) => onChange({ value: option.id, text: option.label })}
        options={options}
        search={search}
        onSearch={setSearch}
        onOpenChange={setOpen}
        status={status()}
      />
      {id !== undefined && !props.isReadOnly && !props.isRequired && (
        <IconButton
          icon={X}
          label={t({ message: `Clear ${label}`, comment: "Button that empties the field with this label" })}
          onPress={() => onChange({ value: null })}
        />
      )}
    </FieldWithActions>
  );
}
