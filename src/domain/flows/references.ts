import type { Collection, Json } from "../collection.ts";
import type { FlowDefinition, Step, Trigger } from "../wire/flows.ts";

/** What a condition's filter sees of a value that is not a row. */
export const TESTED_VALUE: Collection = {
  id: "",
  slug: "",
  ownerScoped: false,
  fields: [
    { key: 1, name: "text", type: "text" },
    { key: 2, name: "number", type: "number" },
  ],
};

export function collectionOfTrigger(trigger: Trigger): string | undefined {
  return trigger.type === "schedule" ? undefined : trigger.collection;
}

/** A row that templates can read, and the path that it goes by. */
export interface RowSource {
  root: string;
  collection: string;
}

/** The rows that the step at a position can read: the trigger's, and those that earlier steps wrote. */
export function rowSourcesAt({ trigger, steps }: FlowDefinition, position: number): RowSource[] {
  const collection = collectionOfTrigger(trigger);
  return [
    ...(collection === undefined ? [] : ["row", "previous"].map((root) => ({ root, collection }))),
    ...steps
      .slice(0, position)
      .flatMap((step) => ("collection" in step ? { root: `steps.${step.key}`, collection: step.collection } : [])),
  ];
}

/** The source that a path starts from, and the rest of the path, which is empty for the whole row. */
export function findRowSource(path: string, sources: readonly RowSource[]): (RowSource & { rest: string }) | undefined {
  const source = sources.find(({ root }) => `${path}.`.startsWith(`${root}.`));
  return source && { ...source, rest: path.slice(source.root.length + 1) };
}

const TEMPLATED: { [Type in Step["type"]]: (keyof Extract<Step, { type: Type }>)[] } = {
  condition: ["value"],
  create: ["values"],
  update: ["id", "values"],
  request: ["url", "headers", "body"],
  notify: ["to", "message"],
};

/** The settings of a step in which strings are templates. */
export function templatedIn(step: Step): [setting: string, value: Json][] {
  const settings: string[] = TEMPLATED[step.type];
  return Object.entries(step).filter(([name]) => settings.includes(name));
}
