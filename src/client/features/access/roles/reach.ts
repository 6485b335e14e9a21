import type { Rule } from "../../../../domain/wire/access.ts";

export function admitsEveryRow({ condition }: Pick<Rule, "condition">): boolean {
  return Object.keys(condition ?? {}).length === 0;
}

/** How much the rules of one action on one collection allow. */
export function reachOf(rules: readonly Rule[]): "all" | "some" | "none" {
  if (rules.length === 0) return "none";
  const isWhole = (rule: Rule): boolean => admitsEveryRow(rule) && (rule.fields === null || rule.action === "delete");
  return rules.some(isWhole) ? "all" : "some";
}
