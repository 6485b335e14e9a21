import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import type { Action } from "../../../../domain/wire/access.ts";

export const ACTION_NAMES: Record<Action, MessageDescriptor> = {
  read: msg({ message: "Read", context: "permission", comment: "Column heading: the right to read rows" }),
  create: msg({ message: "Create", context: "permission", comment: "Column heading: the right to create rows" }),
  update: msg({ message: "Change", context: "permission", comment: "Column heading: the right to change rows" }),
  delete: msg({ message: "Delete", context: "permission", comment: "Column heading: the right to delete rows" }),
};
