import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionNode } from "graphql";

/** The fields selected directly in some fields, by name, through fragments and whatever their directives say. */
export function selectedIn(
  parents: readonly FieldNode[],
  { fragments }: Pick<GraphQLResolveInfo, "fragments">,
): Map<string, FieldNode[]> {
  const found = new Map<string, FieldNode[]>();
  const spread = new Set<string>();
  function collect(selections: readonly SelectionNode[] = []): void {
    for (const selection of selections) {
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        collect(selection.selectionSet.selections);
        continue;
      }
      const name = selection.name.value;
      if (selection.kind === Kind.FIELD) found.set(name, [...(found.get(name) ?? []), selection]);
      else if (spread.size < spread.add(name).size) collect(fragments[name]?.selectionSet.selections);
    }
  }
  for (const parent of parents) collect(parent.selectionSet?.selections);
  found.delete("__typename");
  return found;
}
