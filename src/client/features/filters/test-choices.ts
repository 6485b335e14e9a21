import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import type { Attribute } from "../../../domain/collection.ts";
import { operatorsFor } from "../../../domain/filter/operators.ts";
import type { Test } from "./filter-draft.ts";
import { isMoment } from "./filter-words.ts";

const NAMES: Record<Test, MessageDescriptor> = {
  _eq: msg({ message: "is", comment: "Filter operator, between a field and a value" }),
  _neq: msg({ message: "is not", comment: "Filter operator" }),
  _icontains: msg({ message: "contains", comment: "Filter operator that ignores case and accents" }),
  _nicontains: msg({ message: "does not contain", comment: "Filter operator" }),
  _in: msg({ message: "is one of", comment: "Filter operator" }),
  _nin: msg({ message: "is none of", comment: "Filter operator" }),
  _contains: msg({ message: "contains exactly", comment: "Filter operator that minds case and accents" }),
  _starts_with: msg({ message: "starts with", comment: "Filter operator" }),
  _ends_with: msg({ message: "ends with", comment: "Filter operator" }),
  _gt: msg({ message: "is greater than", comment: "Filter operator" }),
  _gte: msg({ message: "is at least", comment: "Filter operator" }),
  _lt: msg({ message: "is less than", comment: "Filter operator" }),
  _lte: msg({ message: "is at most", comment: "Filter operator" }),
  _between: msg({ message: "is between", comment: "Filter operator" }),
  _null: msg({ message: "is empty", comment: "Filter operator" }),
  _nnull: msg({ message: "is not empty", comment: "Filter operator" }),
};

const NAMES_IN_TIME: Partial<typeof NAMES> = {
  _gt: msg({ message: "is after", comment: "Filter operator for dates" }),
  _gte: msg({ message: "is on or after", comment: "Filter operator for dates" }),
  _lt: msg({ message: "is before", comment: "Filter operator for dates" }),
  _lte: msg({ message: "is on or before", comment: "Filter operator for dates" }),
};

export function testsFor(attribute: Attribute): Test[] {
  const operators: readonly Test[] = operatorsFor(attribute);
  const negations: Partial<Record<Test, Test>> = { _nnull: "_null", _nicontains: "_icontains" };
  return (Object.keys(NAMES) as Test[]).filter((test) => operators.includes(negations[test] ?? test));
}

export function nameOfTest(test: Test, attribute: Attribute): MessageDescriptor {
  return (isMoment(attribute) ? NAMES_IN_TIME[test] : undefined) ?? NAMES[test];
}
