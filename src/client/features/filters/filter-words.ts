import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import type { Attribute, Json } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";

export function isMoment({ type }: Attribute): boolean {
  return type === "date" || type === "timestamp";
}

export interface Variable {
  value: string;
  label: MessageDescriptor;
}

const USER: Variable = {
  value: "$user.id",
  label: msg({ message: "the current user", comment: "A value in a filter: Owner is the current user" }),
};
const EMAIL: Variable = {
  value: "$user.email",
  label: msg({ message: "the current user’s email address", comment: "A value in a filter" }),
};
const NOW: Variable = {
  value: "$now",
  label: msg({ message: "now", comment: "A value in a filter: Due is before now" }),
};
const TODAY: Variable = {
  value: "$now",
  label: msg({ message: "today (UTC)", comment: "A value in a filter: Due is before today (UTC)" }),
};

/** The values that the server works out each time it applies a filter. */
export function variablesFor(attribute: Attribute): Variable[] {
  if (isMoment(attribute)) return [attribute.type === "date" ? TODAY : NOW];
  return typeOf(attribute).storage === "text" ? [USER, EMAIL] : [];
}

export function variableIn(value: Json, attribute: Attribute): Variable | undefined {
  return variablesFor(attribute).find((variable) => variable.value === value);
}
