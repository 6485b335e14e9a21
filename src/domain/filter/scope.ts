import { type Attribute, type Collection, findAttribute } from "../collection.ts";
import { badRequest } from "../errors/failure.ts";
import { allOf, ALWAYS, type Filter } from "./filter.ts";

export interface FilterLimits {
  depth: number;
  conditions: number;
  values: number;
}

export const DEFAULT_FILTER_LIMITS: FilterLimits = { depth: 16, conditions: 200, values: 1000 };

/** Where a caller may see things. Each method throws if the answer is "nowhere". */
export interface Visibility {
  rows(collection: Collection): Filter;
  values(collection: Collection, attribute: Attribute): Filter;
}

/** What a filter or a sort is read against. */
export interface Scope {
  findCollection(slug: string): Collection | undefined;
  user: { id: string; email: string } | null;
  limits: FilterLimits;
  /** The languages in which localized fields are read, best first. */
  fallbacks?: readonly string[];
  /** Absent for a permission rule's own condition, which sees everything. */
  visibility?: Visibility;
}

export interface Hop {
  attribute: Attribute;
  /** Holds on the rows where the relation itself is visible. */
  visible: Filter;
  target: Collection;
  targetVisible: Filter;
}

/** A value reached from a row: `title`, or `author.name` through one hop. */
export interface Path {
  name: string;
  hops: Hop[];
  attribute: Attribute;
  visible: Filter;
}

export function resolvePath(name: string, collection: Collection, scope: Scope): Path {
  const segments = name.split(".");
  const max = scope.limits.depth;
  if (segments.length > max) throw badRequest({ reason: "filter_too_deep", params: { max } });
  const hops: Hop[] = [];
  for (let from = collection; ;) {
    const attribute = findAttribute(from, segments[hops.length] ?? "");
    if (!attribute) throw badRequest({ field: name, reason: "unknown_field" });
    const visible = scope.visibility?.values(from, attribute) ?? ALWAYS;
    if (hops.length === segments.length - 1)
      return {
        name,
        hops,
        attribute: attribute.localized ? { ...attribute, fallbacks: scope.fallbacks } : attribute,
        visible,
      };
    const target = attribute.to === undefined ? undefined : scope.findCollection(attribute.to);
    if (!target) throw badRequest({ field: name, reason: "not_a_relation" });
    hops.push({ attribute, visible, target, targetVisible: scope.visibility?.rows(target) ?? ALWAYS });
    from = target;
  }
}

/** A test of a path's last attribute as a test of the first row. It fails wherever a step is hidden. */
export function throughPath({ hops, visible }: Path, leaf: Filter): Filter {
  return hops.reduceRight(
    (where, { attribute, target, ...hop }) =>
      allOf(hop.visible, { kind: "related", attribute, target, where: allOf(hop.targetVisible, where) }),
    allOf(visible, leaf),
  );
}
