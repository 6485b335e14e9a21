import { conflict } from "../../domain/errors/failure.ts";
import { ANY, parseEventPattern, writeEventPattern } from "../../domain/event-pattern.ts";
import type { SchemaFollower } from "../workspace/schema-follower.ts";
import { checkFlow } from "./flows/check-flow.ts";
import { renameInFlow } from "./flows/rename-in-flow.ts";
import { definitionOf, storedDefinition } from "./flows/stored-flows.ts";

const updateWebhooks: SchemaFollower = async ({ kysely }, { before, after }) => {
  for (const { id, events: former } of await kysely
    .selectFrom("dragoman_webhooks")
    .select(["id", "events"])
    .execute()) {
    const followed = (JSON.parse(former) as string[]).flatMap((text) => {
      const pattern = parseEventPattern(text);
      if (!pattern || pattern.slug === ANY) return text;
      const slug = after.collectionById(before.findCollection(pattern.slug)?.id ?? "")?.slug;
      if (slug === pattern.slug) return text;
      return slug === undefined ? [] : writeEventPattern({ ...pattern, slug });
    });
    const events = JSON.stringify(followed);
    if (events !== former) await kysely.updateTable("dragoman_webhooks").set({ events }).where("id", "=", id).execute();
  }
};

const updateFlows: SchemaFollower = async ({ kysely }, edited) => {
  for (const former of await kysely.selectFrom("dragoman_flows").select(["id", "name", "trigger", "steps"]).execute()) {
    const flow = renameInFlow(definitionOf(former), edited);
    if (checkFlow(flow, edited.after).length > 0)
      throw conflict({ reason: "used_by_flow", params: { flow: former.name } });
    const stored = storedDefinition(flow);
    if (stored.trigger === former.trigger && stored.steps === former.steps) continue;
    await kysely.updateTable("dragoman_flows").set(stored).where("id", "=", former.id).execute();
  }
};

/** Both follow a rename. A webhook forgets a deleted collection; an edit that would break a flow is refused. */
export const updateAutomations: SchemaFollower = async (trx, edited) => {
  await updateWebhooks(trx, edited);
  await updateFlows(trx, edited);
};
