import { Trans, useLingui } from "@lingui/react/macro";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { GridList } from "react-aria-components/GridList";
import { useDragAndDrop } from "react-aria-components/useDragAndDrop";
import type { FieldInput } from "../../../domain/collection.ts";
import { Button } from "../../ui/button.tsx";
import { Section } from "../../ui/section.tsx";
import { FieldLine } from "./field-line.tsx";
import "./schema.css";

interface FieldListProps<F extends FieldInput> {
  fields: readonly F[];
  onAdd: () => void;
  onEdit: (field: F) => void;
  onDelete: (field: F) => void;
  onReorder: (fields: F[]) => void;
  errorAt?: (index: number) => string | undefined;
  /** Notices, shown above the list. */
  children?: ReactNode;
}

export function FieldList<F extends FieldInput>(props: FieldListProps<F>): ReactNode {
  const { t } = useLingui();
  const { fields, onEdit, onDelete, onReorder, errorAt } = props;

  function move(field: F, to: number): void {
    onReorder(fields.filter((other) => other !== field).toSpliced(to, 0, field));
  }

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (names) => [...names].map((name) => ({ "text/plain": String(name) })),
    onReorder({ keys, target }) {
      const moved = fields.find(({ name }) => keys.has(name));
      const at = fields.filter((other) => other !== moved).findIndex(({ name }) => name === target.key);
      if (moved && at >= 0) move(moved, target.dropPosition === "after" ? at + 1 : at);
    },
  });

  const add = (
    <Button icon={Plus} onPress={props.onAdd}>
      <Trans>New field</Trans>
    </Button>
  );
  return (
    <Section
      title={t`Fields`}
      description={t`Every row also has an ID and the times when it was created and updated.`}
      actions={add}
    >
      {props.children}
      {fields.length === 0 ? (
        <p className="boxed-list boxed-line muted">
          <Trans>No fields yet. Add one for each thing you want to record.</Trans>
        </p>
      ) : (
        <GridList className="boxed-list field-list" aria-label={t`Fields`} dragAndDropHooks={dragAndDropHooks}>
          {fields.map((field, index) => (
            <FieldLine
              key={field.name}
              field={field}
              error={errorAt?.(index)}
              onEdit={() => onEdit(field)}
              onDelete={() => onDelete(field)}
              onMoveUp={index > 0 ? () => move(field, index - 1) : undefined}
              onMoveDown={index < fields.length - 1 ? () => move(field, index + 1) : undefined}
            />
          ))}
        </GridList>
      )}
    </Section>
  );
}
