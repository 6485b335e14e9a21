import { Hono } from "hono";
import { z } from "zod";
import type { Preferences, UserPreferences, WorkspaceSettings } from "../../domain/wire/preferences.ts";
import { localeTag, parseInput, timeZone } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { writeSetting } from "../workspace/stored-settings.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";

const preferencesPatch = z.strictObject({ locale: localeTag.nullish(), timezone: timeZone.nullish() });

const settingsPatch = z.strictObject({
  defaultLocale: localeTag.nullish(),
  locales: z.array(localeTag).max(200).optional(),
  timezone: timeZone.nullish(),
});

export function resolvePreferences({ locale, timezone }: UserPreferences, workspace: WorkspaceSettings): Preferences {
  return {
    user: { locale, timezone },
    workspace,
    effective: { locale: locale ?? workspace.defaultLocale ?? "en", timezone: timezone ?? workspace.timezone ?? "UTC" },
  };
}

export function preferenceRoutes(store: WorkspaceStore): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/account/preferences", (c) => {
      const { access } = c.var;
      return c.json({ data: resolvePreferences(access.requireUser(), access.workspace.settings) });
    })
    .patch("/account/preferences", async (c) => {
      const { id } = c.var.access.requireSelf();
      const patch = parseInput(preferencesPatch, await c.var.json());
      const data = await store.changeCallers(async ({ kysely }, workspace) => {
        const user = await kysely
          .updateTable("dragoman_users")
          .set({ ...patch, updatedAt: new Date().toISOString() })
          .where("id", "=", id)
          .returning(["locale", "timezone"])
          .executeTakeFirstOrThrow();
        return resolvePreferences(user, workspace.settings);
      });
      return c.json({ data });
    })
    .get("/settings", (c) => {
      c.var.access.requireUser();
      return c.json({ data: c.var.access.workspace.settings });
    })
    .patch("/settings", async (c) => {
      c.var.access.requireAdmin();
      const patch = parseInput(settingsPatch, await c.var.json());
      const data = await store.change(async (trx, workspace) => {
        const settings = { ...workspace.settings, ...patch };
        settings.locales = [...new Set(settings.locales)];
        await writeSetting(trx, "workspace", settings);
        return settings;
      });
      return c.json({ data });
    });
}
