import { useLingui } from "@lingui/react/macro";
import type { FieldTypeName } from "../../../../../domain/collection.ts";
import { parseTemplate } from "../../../../../domain/flows/template.ts";
import type { Trigger } from "../../../../../domain/wire/flows.ts";
import { useLabels } from "../../../collections/use-labels.ts";
import { useCollectionChoices } from "../../use-collection-choices.ts";
import type { StepDraft } from "./flow-draft.ts";

/** A value that a template can read. */
export interface Reference {
  path: string;
  label: string;
  /** `user` is a user's id; `any` is known only when the flow runs. */
  type: FieldTypeName | "user" | "any";
  /** For a row's id, the slug of its collection. */
  to?: string | undefined;
}

export interface References {
  groups: { title: string; references: Reference[] }[];
  /** A template as a person would read it, or undefined if it is plain text. */
  explain: (template: string) => string | undefined;
}

const INTO = " › ";

/** What a step can read, given the steps before it. */
export function useReferences(trigger: Trigger, earlier: readonly StepDraft[]): References {
  const { t } = useLingui();
  const labels = useLabels();
  const { find } = useCollectionChoices();

  function fieldsOf(root: string, slug: string | undefined, followsRelations: boolean): Reference[] {
    return (find(slug)?.fields ?? []).flatMap((field) => {
      const own = { path: `${root}.${field.name}`, label: labels.field(field), type: field.type, to: field.to };
      const related = followsRelations ? fieldsOf(own.path, field.to, false) : [];
      return [own, ...related.map((each) => ({ ...each, label: own.label + INTO + each.label }))];
    });
  }

  function rowOf(root: string, slug: string): Reference[] {
    const owner: Reference = {
      path: `${root}.ownerId`,
      label: t({ message: "Owner", comment: "Of a row" }),
      type: "user",
    };
    return [
      ...fieldsOf(root, slug, true),
      { path: `${root}.id`, label: t`Row ID`, type: "relation", to: slug },
      { path: `${root}.createdAt`, label: t`Time of creation`, type: "timestamp" },
      ...(find(slug)?.ownerScoped ? [owner] : []),
      { path: root, label: t`The whole row`, type: "json" },
    ];
  }

  const groups: References["groups"] = [];
  if (trigger.type !== "schedule")
    groups.push({
      title: t({ message: "This row", comment: "The row that started a flow" }),
      references: rowOf("row", trigger.collection),
    });
  if (trigger.type === "row" && trigger.events.includes("updated")) {
    groups.push({ title: t`Before the change`, references: fieldsOf("previous", trigger.collection, false) });
  }
  for (const [at, step] of earlier.entries()) {
    const number = at + 1;
    const root = `steps.${step.key}`;
    const response: Reference[] = [
      { path: `${root}.status`, label: t`Status code`, type: "integer" },
      { path: `${root}.body`, label: t`What came back`, type: "any" },
    ];
    if (step.type === "request") groups.push({ title: t`Step ${number}`, references: response });
    if ("entries" in step) groups.push({ title: t`Step ${number}`, references: rowOf(root, step.collection) });
  }
  if (trigger.type !== "schedule") {
    const references: Reference[] = [
      { path: "user.name", label: t({ message: "Name", context: "of a person" }), type: "text" },
      { path: "user.email", label: t`Email`, type: "text" },
      { path: "user.id", label: t`User ID`, type: "user" },
    ];
    groups.push({ title: t`Who started the flow`, references });
  }
  const moments: Reference[] = [
    { path: "today", label: t({ message: "Date", comment: "A day without a time" }), type: "date" },
    { path: "now", label: t`Date and time`, type: "timestamp" },
  ];
  groups.push({ title: t`When the flow runs`, references: moments });

  const names = new Map(
    groups.flatMap(({ title, references }) => references.map(({ path, label }) => [path, title + INTO + label])),
  );
  function nameOf(path: string): string {
    const dot = path.lastIndexOf(".");
    return names.get(path) ?? (dot === -1 ? path : nameOf(path.slice(0, dot)) + INTO + path.slice(dot + 1));
  }

  return {
    groups,
    explain(template) {
      const parts = parseTemplate(template) ?? [];
      if (parts.every((part) => typeof part === "string")) return undefined;
      const named = (path: string): string => (parts.length === 1 ? nameOf(path) : `[${nameOf(path)}]`);
      return parts.map((part) => (typeof part === "string" ? part : named(part.path))).join("");
    },
  };
}
