import { Hono } from "hono";
import { z } from "zod";
import { invalid } from "../../../domain/errors/failure.ts";
import { ANY, parseEventPattern, patternsIn } from "../../../domain/event-pattern.ts";
import type { Webhook } from "../../../domain/wire/webhooks.ts";
import { displayName, parsedString, parseInput, storableText } from "../../errors/parse-input.ts";
import { type ApiEnv, idIn } from "../../http/api-env.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { found } from "../automation-log.ts";
import type { Services } from "../services.ts";
import { newAutomation } from "../workers/automation-row.ts";
import { newSecret } from "./signature.ts";
import { listWebhooks, requeue, storedWebhook } from "./stored-webhooks.ts";

const FORMER_SECRET_MS = 86_400_000;

const pattern = parsedString<string>((value) =>
  parseEventPattern(value) ? { value } : { problem: { reason: "invalid_event_pattern" } },
);

const webhookInput = z.strictObject({
  name: displayName,
  url: z.string().trim().min(1).max(2000).pipe(storableText),
  events: z.array(pattern).min(1).max(1000),
  enabled: z.boolean().optional(),
});

export function webhookRoutes({ core, guard, announce }: Services): Hono<ApiEnv> {
  const { database, store } = core;
  const viewOf = async (id: string): Promise<Webhook> => found((await listWebhooks(database, id))[0]);

  function check({ url, events = [] }: { url?: string; events?: string[] }, workspace: Workspace): void {
    const problem = url === undefined ? undefined : guard.problemWith(url);
    if (problem) throw invalid({ ...problem, field: "url" });
    const unknown = patternsIn(events).find(({ slug }) => slug !== ANY && !workspace.findCollection(slug));
    if (unknown)
      throw invalid({ field: "events", reason: "collection_not_found", params: { collection: unknown.slug } });
  }

  return new Hono<ApiEnv>()
    .use("/webhooks/*", (c, next) => {
      c.var.access.requireAdmin();
      return next();
    })
    .get("/webhooks", async (c) => c.json<unknown>({ data: await listWebhooks(database) }))
    .get("/webhooks/:id", async (c) => c.json({ data: await viewOf(idIn(c)) }))
    .post("/webhooks", async (c) => {
      const { name, url, events, enabled = true } = parseInput(webhookInput, await c.var.json());
      const secret = newSecret();
      const row = {
        ...newAutomation(name, enabled, c.var.snapshot.cursor),
        url,
        secret,
        events: JSON.stringify(events),
      };
      await store.change(async ({ kysely }, workspace) => {
        check({ url, events }, workspace);
        await kysely.insertInto("dragoman_webhooks").values(row).execute();
      });
      announce();
      return c.json({ data: { ...(await viewOf(row.id)), secret } }, 201);
    })
    .patch("/webhooks/:id", async (c) => {
      const id = idIn(c);
      const patch = parseInput(webhookInput.partial(), await c.var.json());
      await store.change(async (trx, workspace) => {
        const before = await storedWebhook(trx, id);
        check(patch, workspace);
        const { name = before.name, url = before.url, events, enabled = before.enabled === 1 } = patch;
        const resumed = enabled && !before.enabled;
        await trx.kysely
          .updateTable("dragoman_webhooks")
          .set({ name, url, enabled: enabled ? 1 : 0, events: events && JSON.stringify(events) })
          .$if(resumed, (update) => update.set({ cursor: c.var.snapshot.cursor }))
          .where("id", "=", id)
          .execute();
        if (resumed || url !== before.url) await requeue(trx, id, { status: "pending" });
      });
      announce();
      return c.json({ data: await viewOf(id) });
    })
    .delete("/webhooks/:id", async (c) => {
      const { id } = await storedWebhook(database, idIn(c));
      await database.kysely.deleteFrom("dragoman_webhooks").where("id", "=", id).execute();
      announce();
      return c.json({ data: { id } });
    })
    .post("/webhooks/:id/secret", async (c) => {
      const id = idIn(c);
      const secret = newSecret();
      const formerSecretUntil = new Date(Date.now() + FORMER_SECRET_MS).toISOString();
      await database.kysely
        .updateTable("dragoman_webhooks")
        .set((eb) => ({ formerSecret: eb.ref("secret"), formerSecretUntil, secret }))
        .where("id", "=", id)
        .execute();
      return c.json({ data: { ...(await viewOf(id)), secret } });
    });
}
