import { useLingui } from "@lingui/react/macro";
import { Variable, X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components/Menu";
import type { FieldInput } from "../../../domain/collection.ts";
import { IconButton } from "../../ui/icon-button.tsx";
import "../../ui/popover.css";
import { FieldEditor } from "../field-types/field-editor.tsx";
import type { Entry } from "../field-types/field-presenter.ts";
import type { Test } from "./filter-draft.ts";
import { variableIn, variablesFor } from "./filter-words.ts";
import type { FilterField } from "./use-filter-fields.ts";

interface OperandEditorProps {
  label: string;
  target: FilterField;
  test: Test;
  entry: Entry;
  onChange: (entry: Entry) => void;
  onRemove: (() => void) | undefined;
}

/** Only equality picks a whole value; a bound or a piece of text is typed. No limit of the field applies to either. */
function editedAs({ field }: FilterField, test: Test, { value }: Entry): FieldInput {
  const { name, type, to, choices, choiceLabels } = field;
  const isWhole = ["_eq", "_neq", "_in", "_nin"].includes(test);
  if (type === "longtext" || type === "uuid" || (type === "relation" && !isWhole)) return { name, type: "text" };
  const isChosen = isWhole && (value === null || choices?.some((choice) => choice === value));
  return { name, type, to, ...(isChosen && { choices, choiceLabels }) };
}

export function OperandEditor({ label, target, test, entry, onChange, onRemove }: OperandEditorProps): ReactNode {
  const { t } = useLingui();
  const variable = variableIn(entry.value, target.attribute);
  const field = editedAs(target, test, entry);
  const variables = variable || field.choices ? [] : variablesFor(target.attribute);
  // An ID may be stored as a number.
  const shown = field.type === "text" && typeof entry.value === "number" ? { value: String(entry.value) } : entry;
  return (
    <div className="filter-operand">
      {variable ? (
        <div className="control filter-variable">
          <span>{t(variable.label)}</span>
          <IconButton icon={X} label={t`Enter a fixed value instead`} onPress={() => onChange({ value: null })} />
        </div>
      ) : (
        <Suspense fallback={<div className="control" />}>
          <FieldEditor label={label} field={field} entry={shown} onChange={onChange} isRequired />
        </Suspense>
      )}
      {variables.length > 0 && (
        <MenuTrigger>
          <IconButton icon={Variable} label={t`Use a changing value`} />
          <Popover className="popover" placement="bottom end" offset={4}>
            <Menu className="options">
              {variables.map(({ value, label }) => (
                <MenuItem key={value} className="option" onAction={() => onChange({ value })}>
                  {t(label)}
                </MenuItem>
              ))}
            </Menu>
          </Popover>
        </MenuTrigger>
      )}
      {onRemove && <IconButton icon={X} label={t`Remove value`} onPress={onRemove} />}
    </div>
  );
}
