// The commonest query asks only for rows, their fields and their relations. Those need no coercion and cannot fail one
// by one, so they are copied into the result here, which is several times quicker than resolving each. Anything else
// (fragments, directives, aggregates, extensions, any error) is left to the general executor.
import { type ExecutionResult, type FieldNode, getArgumentValues, getNamedType } from "graphql";
import {
  getOperationAST,
  getVariableValues,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from "graphql";
import {
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionSetNode,
} from "graphql";
import { type Row, valueIn } from "../../domain/collection.ts";
import type { Items } from "../items/items.ts";
import type { OperationRequest } from "./check-operation.ts";
import type { GraphqlContext } from "./context.ts";

interface Step {
  key: string;
  node: FieldNode;
  /** Undefined for `__typename`. */
  field: GraphQLField<unknown, unknown> | undefined;
  typeName: string;
  /** For rows: their collection, and what is selected in them. */
  rows?: { slug: string; steps: Step[] };
}

interface RowPlan {
  operation: OperationDefinitionNode;
  steps: Step[];
}

type Shaped = Record<string, unknown>;

function stepsOf(set: SelectionSetNode | undefined, type: GraphQLObjectType): Step[] | undefined {
  const steps: Step[] = [];
  for (const node of set?.selections ?? []) {
    if (node.kind !== Kind.FIELD || node.directives?.length) return undefined;
    const key = (node.alias ?? node.name).value;
    if (key === "__proto__" || steps.some((step) => step.key === key)) return undefined;
    const field = type.getFields()[node.name.value];
    const slug = field?.extensions.dragoman?.rowsOf;
    const inner = field && slug ? stepsOf(node.selectionSet, getNamedType(field.type) as GraphQLObjectType) : undefined;
    if (node.selectionSet && !inner) return undefined;
    steps.push({ key, node, field, typeName: type.name, rows: slug && inner ? { slug, steps: inner } : undefined });
  }
  return steps;
}

const plans = new WeakMap<OperationDefinitionNode, { schema: GraphQLSchema; plan: RowPlan | undefined }>();

export function rowPlanOf({ schema, document, operationName }: OperationRequest): RowPlan | undefined {
  const operation = getOperationAST(document, operationName);
  const root = schema.getQueryType();
  if (operation?.operation !== OperationTypeNode.QUERY || !root) return undefined;
  const known = plans.get(operation);
  if (known?.schema === schema) return known.plan;
  const steps = stepsOf(operation.selectionSet, root);
  const plan = steps?.every(({ rows }) => rows) ? { operation, steps } : undefined;
  plans.set(operation, { schema, plan });
  return plan;
}

async function shape(rows: readonly Row[], steps: readonly Step[], items: Items): Promise<Shaped[]> {
  const related = new Map<Step, Map<unknown, Shaped | undefined>>();
  const relations = steps.filter((step) => step.rows);
  const nameOf = ({ node }: Step): string => node.name.value;
  // One statement for each collection, however many relations lead to it.
  for (const [slug = "", group] of Map.groupBy(relations, (step) => step.rows?.slug)) {
    const idsAt = (step: Step): string[] => rows.flatMap((row) => (valueIn(row, nameOf(step)) as string | null) ?? []);
    const found = await items.related(slug, group.flatMap(idsAt));
    for (const step of group) {
      const targets = [...new Set(idsAt(step))].flatMap((id) => found.get(id) ?? []);
      const shaped = await shape(targets, step.rows?.steps ?? [], items);
      related.set(step, new Map(targets.map(({ id }, at) => [id, shaped[at]])));
    }
  }
  return rows.map((row) => {
    const shaped: Shaped = {};
    for (const step of steps) {
      const value = step.field ? valueIn(row, step.field.name) : step.typeName;
      shaped[step.key] = step.rows ? (related.get(step)?.get(value) ?? null) : value;
    }
    return shaped;
  });
}

/** Rejects on any error, which the general executor then meets again and reports in its place. */
export async function runRowPlan(
  plan: RowPlan,
  request: OperationRequest & { contextValue: GraphqlContext },
): Promise<ExecutionResult> {
  const { schema, variableValues, contextValue } = request;
  const { coerced, errors } = getVariableValues(
    schema,
    plan.operation.variableDefinitions ?? [],
    variableValues ?? {},
    { maxErrors: 1 },
  );
  if (errors) throw errors[0];
  const data: Shaped = {};
  for (const { key, node, field, rows } of plan.steps) {
    const args = field ? getArgumentValues(field, node, coerced) : {};
    const info = { fieldNodes: [node], fragments: {} } as unknown as GraphQLResolveInfo;
    const found = (await field?.resolve?.(undefined, args, contextValue, info)) as Row[] | Row | null;
    const shaped = await shape(
      [found ?? []].flat(),
      rows?.steps ?? [],
      contextValue.operation.items(args.locale as string | undefined),
    );
    data[key] = Array.isArray(found) ? shaped : (shaped[0] ?? null);
  }
  return { data };
}
