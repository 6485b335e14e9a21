import type { Json } from "../../../domain/collection.ts";
import { renameInFilter, renameInPath } from "../../../domain/filter/rename-field.ts";
import { collectionOfTrigger, findRowSource, rowSourcesAt, templatedIn } from "../../../domain/flows/references.ts";
import { mapPaths, mapStrings } from "../../../domain/flows/template.ts";
import type { FlowDefinition, Step, Trigger } from "../../../domain/wire/flows.ts";
import type { SchemaEdited } from "../../workspace/schema-follower.ts";

/** A flow under the names that its collections and fields have after an edit. */
export function renameInFlow(flow: FlowDefinition, { before, after, rename }: SchemaEdited): FlowDefinition {
  const slugOf = (slug: string): string => after.collectionById(before.findCollection(slug)?.id ?? "")?.slug ?? slug;
  const pathIn = (slug: string, path: string): string =>
    rename ? renameInPath(path, before.findCollection(slug), rename, before).path : path;
  const subject = before.findCollection(collectionOfTrigger(flow.trigger) ?? "");
  const onSubject = (filter: Json): Json => (rename ? renameInFilter(filter, subject, rename, before) : filter);

  function inTrigger(trigger: Trigger): Trigger {
    if (trigger.type === "schedule") return trigger;
    const changes = { collection: slugOf(trigger.collection), filter: onSubject(trigger.filter) };
    if (trigger.type === "button") return { ...trigger, ...changes };
    return { ...trigger, ...changes, fields: trigger.fields.map((name) => pathIn(trigger.collection, name)) };
  }

  function inStep(former: Step, position: number): Step {
    const sources = rowSourcesAt(flow, position);
    const inTemplate = (template: string): string =>
      mapPaths(template, (path) => {
        const source = findRowSource(path, sources);
        return source?.rest ? `${source.root}.${pathIn(source.collection, source.rest)}` : path;
      });
    const settings = templatedIn(former).map(([name, value]) => [name, mapStrings(value, inTemplate)]);
    const step: Step = { ...former, ...Object.fromEntries(settings) };
    if (step.type === "condition" && step.value === null) return { ...step, filter: onSubject(step.filter) };
    if (!("collection" in step)) return step;
    const values = Object.entries(step.values).map(([name, value]) => [pathIn(step.collection, name), value]);
    return { ...step, collection: slugOf(step.collection), values: Object.fromEntries(values) };
  }

  return { trigger: inTrigger(flow.trigger), steps: flow.steps.map(inStep) };
}
