import { type Collection, findAttribute, findField, type Json } from "../../../domain/collection.ts";
import { Failure } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { parseFilter } from "../../../domain/filter/parse-filter.ts";
import type { FilterLimits } from "../../../domain/filter/scope.ts";
import { collectionOfTrigger, findRowSource, rowSourcesAt } from "../../../domain/flows/references.ts";
import { templatedIn, TESTED_VALUE } from "../../../domain/flows/references.ts";
import { fillTemplate, mapStrings, parseTemplate, pathsIn, stringsIn } from "../../../domain/flows/template.ts";
import type { CreateStep, FlowDefinition, Step, UpdateStep } from "../../../domain/wire/flows.ts";
import { ruleScope, SAMPLE_USER } from "../../access/access.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { fitValue } from "./fit-value.ts";

const MAX_HOPS = 16;
const ALWAYS_THERE = /^(now|today|event|user(\.(id|name|email))?)$/;

function problemsThrownBy(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof Failure) return error.details;
    throw error;
  }
}

/** A missing collection is reported where it is named. Past a JSON field, a path is the value's own business. */
function leadsSomewhere([name = "", ...rest]: readonly string[], slug: string, workspace: Workspace): boolean {
  const collection = workspace.findCollection(slug);
  const attribute = collection && findAttribute(collection, name);
  if (!attribute) return !collection;
  if (rest.length === 0 || attribute.type === "json") return true;
  return attribute.to !== undefined && rest.length < MAX_HOPS && leadsSomewhere(rest, attribute.to, workspace);
}

function at(field: string, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, field }));
}

/**
 * Everything that a flow names and the workspace lacks. A flow that is being saved must also keep to the limits, and
 * its fixed values must fit. A stored one need not, or it would hold up every change to a field's bounds.
 */
export function checkFlow(flow: FlowDefinition, workspace: Workspace, saving?: { limits: FilterLimits }): Problem[] {
  const scope = ruleScope(workspace, SAMPLE_USER, saving?.limits);
  const { trigger, steps } = flow;
  const subject = workspace.findCollection(collectionOfTrigger(trigger) ?? "");

  const checkFilter = (filter: Json, collection: Collection): readonly Problem[] =>
    problemsThrownBy(() => parseFilter(filter, collection, scope));

  function exists(path: string, position: number): boolean {
    const source = findRowSource(path, rowSourcesAt(flow, position));
    if (!source) {
      const key = /^steps\.(\w+)\.(?:status$|body(?:$|\.))/.exec(path)?.[1];
      return (
        ALWAYS_THERE.test(path) || steps.slice(0, position).some((step) => step.key === key && step.type === "request")
      );
    }
    return source.rest === "" || leadsSomewhere(source.rest.split("."), source.collection, workspace);
  }

  function checkTemplates(value: Json, position: number): Problem[] {
    return stringsIn(value).flatMap((template): Problem[] => {
      if (!parseTemplate(template)) return [{ reason: "invalid_template" }];
      const unknown = pathsIn(template).filter((path) => !exists(path, position));
      return unknown.map((name) => ({ reason: "unknown_reference", params: { name } }));
    });
  }

  function checkValues(step: CreateStep | UpdateStep, collection: Collection, position: number): Problem[] {
    const given = Object.entries(step.values).flatMap(([name, value]) => {
      const field = findField(collection, name);
      if (!field) return at(`values.${name}`, [{ reason: "unknown_field" }]);
      const fixed = stringsIn(value).every((template) => parseTemplate(template) && pathsIn(template).length === 0);
      if (!fixed) return at(`values.${name}`, checkTemplates(value, position));
      const filled = mapStrings(value, (template) => fillTemplate(template, () => null));
      const problem = saving && fitValue(filled, field).problem;
      return problem ? at(`values.${name}`, [problem]) : [];
    });
    const needed =
      saving && step.type === "create"
        ? collection.fields.filter((field) => field.required && field.default === undefined)
        : [];
    const missing = needed.filter(({ name }) => !Object.hasOwn(step.values, name));
    return [...given, ...missing.flatMap(({ name }) => at(`values.${name}`, [{ reason: "required" }]))];
  }

  function checkStep(step: Step, position: number): Problem[] {
    const settings = templatedIn(step).filter(([name]) => name !== "values");
    const problems = settings.flatMap(([name, value]) => at(name, checkTemplates(value, position)));
    if (step.type === "condition") {
      const tested = step.value === null ? subject : TESTED_VALUE;
      if (tested) problems.push(...at("filter", checkFilter(step.filter, tested)));
      else if (trigger.type === "schedule") problems.push({ field: "value", reason: "no_trigger_row" });
    } else if ("collection" in step) {
      const collection = workspace.findCollection(step.collection);
      if (collection) problems.push(...checkValues(step, collection, position));
      else
        problems.push({ field: "collection", reason: "collection_not_found", params: { collection: step.collection } });
    }
    return problems.map((problem) => ({ ...problem, field: `steps.${position}.${problem.field}` }));
  }

  function checkTrigger(): Problem[] {
    if (trigger.type === "schedule") return [];
    if (!subject)
      return [
        { field: "trigger.collection", reason: "collection_not_found", params: { collection: trigger.collection } },
      ];
    const problems = at("trigger.filter", checkFilter(trigger.filter, subject));
    if (trigger.type === "row" && !trigger.fields.every((name) => findField(subject, name))) {
      problems.push({ field: "trigger.fields", reason: "unknown_field" });
    }
    return problems;
  }

  return [...checkTrigger(), ...steps.flatMap(checkStep)];
}
