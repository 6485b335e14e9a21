import { useLingui } from "@lingui/react/macro";
import { ArrowDown, ArrowUp, GripVertical, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { GridListItem } from "react-aria-components/GridList";
import type { FieldInput } from "../../../domain/collection.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { ActionMenu } from "../../ui/action-menu.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { presenterOf } from "../field-types/presenters.ts";
import { THIS_COLLECTION } from "./field/field-draft.ts";

interface FieldLineProps {
  field: FieldInput;
  error: string | undefined;
  onEdit: () => void;
  onDelete: () => void;
  onMoveUp: (() => void) | undefined;
  onMoveDown: (() => void) | undefined;
}

export function FieldLine({ field, error, onEdit, onDelete, onMoveUp, onMoveDown }: FieldLineProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const label = labels.field(field);
  const { icon: Icon, name: typeName } = presenterOf(field);
  const linked = useCollections().find(({ slug }) => slug === field.to);
  const target = linked && labels.collection(linked);
  const kind =
    field.to === THIS_COLLECTION
      ? t({ message: "Links to this collection", comment: "Verb: what a field does" })
      : t(typeName);

  return (
    <GridListItem id={field.name} textValue={label} className="boxed-line field-line" onAction={onEdit}>
      <Button slot="drag" variant="quiet" className="icon-button" icon={GripVertical} />
      <Icon />
      <div className="field-line-names">
        <bdi className="truncate">{label}</bdi>
        <code className="muted truncate">{field.name}</code>
        {error && (
          <span className="field-error" role="alert">
            {error}
          </span>
        )}
      </div>
      <span className="field-line-constraints">
        {field.required && <Badge>{t({ message: "Required", comment: "A field’s constraint" })}</Badge>}
        {field.unique && <Badge>{t({ message: "Unique", comment: "A field’s constraint" })}</Badge>}
        {field.localized && (
          <Badge>{t({ message: "Translatable", comment: "A field that holds a text for each language" })}</Badge>
        )}
      </span>
      <span className="field-line-type muted">{target ? t`Links to ${target}` : kind}</span>
      <ActionMenu
        label={t`Actions for ${label}`}
        actions={[
          { label: t`Edit field`, icon: Pencil, onAction: onEdit },
          { label: t`Move up`, icon: ArrowUp, onAction: onMoveUp },
          { label: t`Move down`, icon: ArrowDown, onAction: onMoveDown },
          { label: t`Delete field`, icon: Trash2, onAction: onDelete, destructive: true },
        ]}
      />
    </GridListItem>
  );
}
