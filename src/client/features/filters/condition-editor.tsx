import { Trans, useLingui } from "@lingui/react/macro";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { OWNER_ID } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";
import { describeProblem } from "../../i18n/describe-problem.ts";
import { Button } from "../../ui/button.tsx";
import { FilteredSelect } from "../../ui/filtered-select.tsx";
import { Select } from "../../ui/select.tsx";
import type { Entry } from "../field-types/field-presenter.ts";
import { type Condition, operandCountOf, type Test, withTest } from "./filter-draft.ts";
import { isMoment } from "./filter-words.ts";
import { OperandEditor } from "./operand-editor.tsx";
import { nameOfTest, testsFor } from "./test-choices.ts";
import type { FilterField, FilterFields } from "./use-filter-fields.ts";
import { problemOf } from "./write-filter.ts";

interface ConditionEditorProps {
  condition: Condition;
  fields: FilterFields;
  marksGaps: boolean;
  onChange: (condition: Condition) => void;
}

function likeliestTest({ attribute, field }: FilterField): Test {
  if (attribute.type === "json") return "_nnull";
  if (isMoment(attribute)) return "_gte";
  return typeOf(attribute).prose && !field.choices && !field.unique ? "_icontains" : "_eq";
}

export function ConditionEditor({ condition, fields, marksGaps, onChange }: ConditionEditorProps): ReactNode {
  const { t } = useLingui();
  const { path, test, operands } = condition;
  const target = path === null ? undefined : fields.find(path);
  const problem = problemOf(condition, fields);
  const isList = operandCountOf(test) === "many";
  const setOperands = (next: Entry[]): void => onChange({ ...condition, operands: next });

  function chooseField(id: string): void {
    const chosen = fields.find(id);
    if (!chosen) return;
    const value = chosen.attribute === OWNER_ID ? "$user.id" : null;
    onChange(withTest({ ...condition, path: id, operands: [{ value }] }, likeliestTest(chosen)));
  }

  function complaint(): string | undefined {
    if (path !== null && !target) return t`The field ${path} no longer exists, or you may not read it.`;
    if (problem?.reason !== "required") return problem && describeProblem(problem);
    return marksGaps ? t`Finish this condition or remove it.` : undefined;
  }

  function labelOf(index: number): string {
    if (test !== "_between") return t({ message: "Value", comment: "What a field is compared with in a filter" });
    return index === 0
      ? t({ message: "From", comment: "The lower end of a range" })
      : t({ message: "To", comment: "The upper end of a range" });
  }

  const error = complaint();
  return (
    <div className="filter-condition">
      <FilteredSelect
        label={t({ message: "Field", comment: "A column of a collection" })}
        options={fields.choicesAround(path)}
        value={target?.id ?? path}
        onChange={chooseField}
      />
      {target && (
        <Select
          label={t({ message: "Comparison", comment: "How a filter compares a field with a value" })}
          options={testsFor(target.attribute).map((id) => ({ id, label: t(nameOfTest(id, target.attribute)) }))}
          value={test}
          onChange={(next) => onChange(withTest(condition, next))}
        />
      )}
      {target && operands.length > 0 && (
        <div key={target.id} className="filter-operands" data-type={target.field.type}>
          {operands.map((entry, index) => (
            <OperandEditor
              key={index}
              {...{ target, test, entry }}
              label={labelOf(index)}
              onChange={(next) => setOperands(operands.with(index, next))}
              onRemove={isList && operands.length > 1 ? () => setOperands(operands.toSpliced(index, 1)) : undefined}
            />
          ))}
          {isList && (
            <Button variant="quiet" icon={Plus} onPress={() => setOperands([...operands, { value: null }])}>
              <Trans>Add value</Trans>
            </Button>
          )}
        </div>
      )}
      {error && <output className="field-error">{error}</output>}
    </div>
  );
}
