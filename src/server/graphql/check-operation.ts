import { type DocumentNode, type FieldNode, type FragmentDefinitionNode, getArgumentValues } from "graphql";
import { getDirectiveValues, getNamedType, getOperationAST, getVariableValues, GraphQLIncludeDirective } from "graphql";
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  GraphQLSkipDirective,
  isInterfaceType,
  isObjectType,
} from "graphql";
import { Kind, type SelectionNode, type SelectionSetNode } from "graphql";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Access } from "../access/access.ts";
import type { Config } from "../config.ts";

export interface OperationRequest {
  schema: GraphQLSchema;
  document: DocumentNode;
  operationName?: string | null;
  variableValues?: Record<string, unknown> | null;
}

interface Size {
  depth: number;
  cost: number;
}

const NOTHING: Size = { depth: 0, cost: 0 };
/** Each field selected in an introspection is resolved for about this many types and fields. */
const INTROSPECTION_FAN_OUT = 200;

/**
 * Refuses an operation before any of it runs: for its depth, for its cost with the variables filled in, or for naming
 * a field that no rule grants. Variables that do not fit are left for execution to report.
 */
export function checkOperation(
  { schema, document, operationName, variableValues }: OperationRequest,
  access: Access,
  { maxQueryDepth, maxQueryCost }: Pick<Config, "maxQueryDepth" | "maxQueryCost">,
): void {
  const operation = getOperationAST(document, operationName);
  if (!operation) return;
  const { coerced: variables } = getVariableValues(schema, operation.variableDefinitions ?? [], variableValues ?? {}, {
    maxErrors: 1,
  });
  if (!variables) return;
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const node of document.definitions)
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments.set(node.name.value, node);
  // Each fragment is measured once, or a few that spread each other twice would take for ever.
  const measured = new Map<string, Size>();

  function sizeOfField(node: FieldNode, parent: GraphQLNamedType | null | undefined): Size {
    const name = node.name.value;
    const field = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined;
    const inner = sizeOfSet(node.selectionSet, field && getNamedType(field.type));
    // The standard introspection query is deeper than the limit; validation bounds its nesting.
    if (name === "__schema" || name === "__type") return { depth: 1, cost: inner.cost * INTROSPECTION_FAN_OUT };
    // A field of an interface costs what its dearest implementation does.
    const implementations = isInterfaceType(parent)
      ? schema.getPossibleTypes(parent).map((type) => type.getFields()[name])
      : [];
    const costs = [field, ...implementations].map((each) => {
      const notes = each?.extensions.dragoman;
      notes?.check?.(access);
      const times = each && notes?.times ? Math.max(0, notes.times(getArgumentValues(each, node, variables))) : 1;
      return (notes?.cost ?? 1) + times * inner.cost;
    });
    return { depth: inner.depth + 1, cost: Math.max(...costs) };
  }

  function sizeOf(node: SelectionNode, parent: GraphQLNamedType | null | undefined): Size {
    if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true) return NOTHING;
    if (getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if === false) return NOTHING;
    if (node.kind === Kind.FIELD) return sizeOfField(node, parent);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      return sizeOfSet(node.selectionSet, node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent);
    }
    const name = node.name.value;
    const fragment = fragments.get(name);
    const size =
      measured.get(name) ??
      sizeOfSet(fragment?.selectionSet, fragment && schema.getType(fragment.typeCondition.name.value));
    measured.set(name, size);
    return size;
  }

  function sizeOfSet(set: SelectionSetNode | undefined, parent: GraphQLNamedType | null | undefined): Size {
    return (set?.selections ?? []).reduce((total, node) => {
      const { depth, cost } = sizeOf(node, parent);
      return { depth: Math.max(total.depth, depth), cost: Math.min(total.cost + cost, Number.MAX_SAFE_INTEGER) };
    }, NOTHING);
  }

  const { depth, cost } = sizeOfSet(operation.selectionSet, schema.getRootType(operation.operation));
  if (depth > maxQueryDepth) throw badRequest({ reason: "query_too_deep", params: { max: maxQueryDepth } });
  if (cost > maxQueryCost) throw badRequest({ reason: "query_too_costly", params: { cost, max: maxQueryCost } });
}
