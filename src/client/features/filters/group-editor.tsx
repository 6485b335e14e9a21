import { Trans, useLingui } from "@lingui/react/macro";
import { ListPlus, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../ui/button.tsx";
import { IconButton } from "../../ui/icon-button.tsx";
import { Select } from "../../ui/select.tsx";
import { ConditionEditor } from "./condition-editor.tsx";
import { type Group, newCondition, newGroup, type Part } from "./filter-draft.ts";
import type { FilterFields } from "./use-filter-fields.ts";

interface EditorProps<Edited extends Part> {
  part: Edited;
  fields: FilterFields;
  marksGaps: boolean;
  onChange: (part: Edited) => void;
}

function PartEditor({ part, ...props }: EditorProps<Part>): ReactNode {
  const { t } = useLingui();
  if (part.kind === "condition") return <ConditionEditor condition={part} {...props} />;
  if (part.kind === "group") return <GroupEditor part={part} isNested {...props} />;
  if (part.kind === "constant") return <p>{part.holds ? t`Every row` : t`No row`}</p>;
  return <p className="field-error">{t`This filter is not valid.`}</p>;
}

export function GroupEditor({
  part: group,
  isNested,
  onChange,
  ...props
}: EditorProps<Group> & { isNested?: boolean }): ReactNode {
  const { t } = useLingui();
  const { mode, parts } = group;
  const list = useRef<HTMLUListElement>(null);
  const actions = useRef<HTMLDivElement>(null);
  const setParts = (next: Part[]): void => onChange({ ...group, parts: next });

  function add(part: Part): void {
    flushSync(() => setParts([...parts, part]));
    list.current?.lastElementChild?.querySelector("button")?.focus();
  }

  function remove(index: number): void {
    actions.current?.querySelector("button")?.focus();
    setParts(parts.toSpliced(index, 1));
  }

  return (
    <div className="filter-group" data-nested={isNested}>
      {(isNested || parts.length > 1 || mode === "none") && (
        <Select
          label={t`How the conditions combine`}
          options={[
            { id: "all", label: t`All of these are true` },
            { id: "any", label: t`Any of these is true` },
            { id: "none", label: t`None of these is true` },
          ]}
          value={mode}
          onChange={(next) => onChange({ ...group, mode: next })}
        />
      )}
      <ul ref={list}>
        {parts.map((part, index) => (
          <li key={part.key} className="filter-part">
            <PartEditor part={part} {...props} onChange={(next) => setParts(parts.with(index, next))} />
            <IconButton
              icon={Trash2}
              label={part.kind === "group" ? t`Remove group` : t`Remove condition`}
              onPress={() => remove(index)}
            />
          </li>
        ))}
      </ul>
      {isNested && parts.length === 0 && props.marksGaps && (
        <output className="field-error">{t`Add a condition to this group or remove it.`}</output>
      )}
      <div ref={actions} className="cluster">
        <Button variant="quiet" icon={Plus} onPress={() => add(newCondition())}>
          <Trans>Add condition</Trans>
        </Button>
        <Button
          variant="quiet"
          icon={ListPlus}
          onPress={() => add(newGroup(mode === "all" ? "any" : "all", [newCondition()]))}
        >
          <Trans comment="A group of conditions in a filter">Add group</Trans>
        </Button>
      </div>
    </div>
  );
}
