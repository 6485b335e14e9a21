import { Failure } from "../../../domain/errors/failure.ts";
import type { Flow } from "../../../domain/wire/flows.ts";
import type { Items } from "../../items/items.ts";

/**
 * A button is offered to admins and to the signed-in members of its roles, on rows that they may read. Its filter is
 * judged as their own, so that a button's presence tells nothing about a value hidden from them.
 */
export async function mayPress(items: Items, { enabled, trigger }: Flow, rowId: string): Promise<boolean> {
  const { admin, roleIds, caller } = items.access;
  if (!enabled || trigger.type !== "button" || !caller.user) return false;
  if (!admin && !trigger.roleIds.some((id) => roleIds.includes(id))) return false;
  try {
    if (!(await items.get(trigger.collection, rowId))) return false;
    if (trigger.filter === null) return true;
    return (await items.count(trigger.collection, { filter: { $and: [{ id: { _eq: rowId } }, trigger.filter] } })) > 0;
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
