import { Trans, useLingui } from "@lingui/react/macro";
import { Plus, X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import type { FieldInput } from "../../../../../domain/collection.ts";
import { isNumeric, typeOf } from "../../../../../domain/field-types/registry.ts";
import { asText } from "../../../../../domain/flows/template.ts";
import { Button } from "../../../../ui/button.tsx";
import { IconButton } from "../../../../ui/icon-button.tsx";
import { Loading } from "../../../../ui/loading.tsx";
import { Select } from "../../../../ui/select.tsx";
import { useLabels } from "../../../collections/use-labels.ts";
import { FieldEditor } from "../../../field-types/field-editor.tsx";
import type { EditorProps } from "../../../field-types/field-presenter.ts";
import { presenterOf } from "../../../field-types/presenters.ts";
import { useCollectionChoices } from "../../use-collection-choices.ts";
import { ChoiceMenu } from "./choice-menu.tsx";
import { FixedOrRead } from "./fixed-or-read.tsx";
import { referenceTo, type RowStepDraft, startingEntries } from "./flow-draft.ts";
import type { StepProps } from "./part-props.ts";
import { TemplateField } from "./template-field.tsx";
import type { Reference, References } from "./use-references.ts";

export function RowStepFields({
  value: step,
  onChange,
  errorAt,
  subject,
  references,
}: StepProps<RowStepDraft>): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { options, find } = useCollectionChoices();
  const { type, entries } = step;
  const collection = find(step.collection);
  const needed = startingEntries(type, collection);
  const shown = { ...needed, ...entries };
  const unset = collection?.fields.filter(({ name }) => !Object.hasOwn(shown, name)) ?? [];

  return (
    <>
      <Select
        label={t`Collection`}
        isRequired
        options={options}
        value={step.collection || null}
        error={errorAt("collection")}
        onChange={(slug) =>
          onChange({ collection: slug, id: slug === subject?.slug ? referenceTo("row.id") : "", entries: {} })
        }
      />
      {collection && type === "update" && (
        <ValueInput
          key={collection.id}
          label={t`Row to change`}
          isRequired
          field={{ name: "id", type: "relation", to: collection.slug }}
          references={references}
          entry={{ value: step.id || null }}
          error={errorAt("id")}
          onChange={({ value }) => onChange({ id: asText(value) })}
        />
      )}
      {Object.entries(shown).map(([name, entry]) => {
        const field = collection?.fields.find((each) => each.name === name);
        const label = labels.field(field ?? { name });
        const { [name]: _removed, ...others } = entries;
        return (
          <ValueInput
            key={`${step.collection}/${name}`}
            label={label}
            isRequired={field?.required}
            field={field ?? { name, type: "text" }}
            references={references}
            entry={entry}
            error={errorAt(`values.${name}`)}
            onChange={(changed) => onChange({ entries: { ...entries, [name]: changed } })}
          >
            {!Object.hasOwn(needed, name) && (
              <IconButton icon={X} label={t`Remove ${label}`} onPress={() => onChange({ entries: others })} />
            )}
          </ValueInput>
        );
      })}
      {unset.length > 0 && (
        <div>
          <ChoiceMenu
            groups={[
              {
                options: unset.map((field) => ({
                  id: field.name,
                  label: labels.field(field),
                  icon: presenterOf(field).icon,
                })),
              },
            ]}
            onChoose={(name) => onChange({ entries: { ...entries, [name]: { value: null } } })}
          >
            <Button icon={Plus}>
              <Trans comment="Button: choose a field that a step gives a value">Set a field</Trans>
            </Button>
          </ChoiceMenu>
        </div>
      )}
    </>
  );
}

function suits(field: FieldInput, { type, to }: Reference): boolean {
  if (type === "any" || field.type === "json") return true;
  if (type === "user") return false;
  return isNumeric(field) ? isNumeric({ type }) : type === field.type && to === field.to;
}

function ValueInput({
  references,
  children,
  ...editor
}: EditorProps & { references: References; children?: ReactNode }): ReactNode {
  const { field, entry, onChange, ...input } = editor;
  if (typeOf(field).prose && !field.choices) {
    const text = asText(entry.value);
    return (
      <TemplateField
        {...input}
        multiline={field.type === "longtext" || text.includes("\n")}
        references={references}
        value={text}
        onChange={(typed) => onChange({ value: typed || null })}
      >
        {children}
      </TemplateField>
    );
  }
  return (
    <FixedOrRead
      {...input}
      value={entry.value}
      references={references}
      accepts={(reference) => suits(field, reference)}
      onChange={(value) => onChange({ value })}
      fixed={
        <Suspense fallback={<Loading />}>
          <FieldEditor {...editor} />
        </Suspense>
      }
    >
      {children}
    </FixedOrRead>
  );
}
