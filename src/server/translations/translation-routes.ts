import { Hono } from "hono";
import { z } from "zod";
import { type ContentLocales, contentLocalesOf } from "../../domain/translations/content-locales.ts";
import { TRANSLATION_STATUSES, type TranslationList } from "../../domain/wire/translations.ts";
import type { Core } from "../core.ts";
import { localeTag, parseInput } from "../errors/parse-input.ts";
import { type ApiContext, type ApiEnv, flagIn } from "../http/api-env.ts";
import { readBody } from "../http/request-body.ts";
import { publishedStringRoutes } from "./published-strings.ts";
import { claimRevision, countKeys, deleteKeys, readEntries, readRevision } from "./stored-strings.ts";
import { keysInput, renameInput, translationInput } from "./translation-input.ts";
import { renameKey, type StringsEdit, writeStrings } from "./write-strings.ts";

const listQuery = z.object({
  since: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .optional(),
  q: z.string().optional(),
  status: z.enum(TRANSLATION_STATUSES).optional(),
  locale: localeTag.optional(),
});
const localeQuery = listQuery.pick({ locale: true });

/** The workspace's languages, for an admin. */
function adminLocales({ var: { access } }: ApiContext): ContentLocales {
  access.requireAdmin();
  return contentLocalesOf(access.workspace.settings);
}

// The ICU parser and the formatters are imported where they are used: apps that only read strings need neither.
export function translationRoutes({ database, nudges, config }: Core): Hono<ApiEnv> {
  async function change<T>(sourceLocale: string, work: (edit: StringsEdit) => Promise<T>): Promise<T> {
    const result = await database.transaction(async (trx) =>
      work({ trx, sourceLocale, revision: await claimRevision(trx) }),
    );
    nudges.broadcast({ topic: "translations" });
    return result;
  }

  return new Hono<ApiEnv>()
    .route("/", publishedStringRoutes(database))
    .get("/translations", async (c) => {
      const locales = adminLocales(c);
      const { since, locale, ...view } = parseInput(listQuery, c.req.query());
      // Read first, so that a write in between is sent again rather than never.
      const revision = await readRevision(database);
      let entries = await readEntries(database, { since });
      if (view.q || view.status) {
        const { entryFilter } = await import("../../domain/translations/entry-status.ts");
        entries = entries.filter(entryFilter(view, locale ? [locale] : locales, locales[0]));
      }
      const data: TranslationList = { revision, count: await countKeys(database), entries };
      return c.json<unknown>({ data });
    })
    .get("/translations/progress", async (c) => {
      const locales = adminLocales(c);
      const { progressOf } = await import("../../domain/translations/entry-status.ts");
      const entries = await readEntries(database);
      return c.json({ data: locales.map((locale) => progressOf(entries, locale, locales[0])) });
    })
    .put("/translations", async (c) => {
      const [source] = adminLocales(c);
      const body = await c.var.json();
      const writes = Array.isArray(body)
        ? parseInput(z.array(translationInput), body)
        : [parseInput(translationInput, body)];
      await change(source, (edit) => writeStrings(edit, writes));
      const written = writes.map(({ key, locale, value }) => ({ key, locale, value: value || null }));
      return c.json<unknown>({ data: Array.isArray(body) ? written : written[0] });
    })
    .post("/translations/rename", async (c) => {
      const [source] = adminLocales(c);
      const { from, to } = parseInput(renameInput, await c.var.json());
      return c.json<unknown>({ data: await change(source, (edit) => renameKey(edit, from, to)) });
    })
    .delete("/translations", async (c) => {
      const [source] = adminLocales(c);
      const { keys } = parseInput(keysInput, await c.var.json());
      await change(source, ({ trx }) => deleteKeys(trx, keys));
      return c.json({ data: { keys } });
    })
    .post("/translations/import", async (c) => {
      const locales = adminLocales(c);
      const [sourceLocale] = locales;
      const [dryRun, keepExisting] = [flagIn(c, "dryRun"), flagIn(c, "keepExisting")];
      const asked = parseInput(localeQuery, c.req.query()).locale;
      const bytes = await readBody(c.env.incoming, config.maxBodyBytes);
      const { chooseFormatter, localeOfCatalog, readCatalogFile } = await import("./read-catalog-file.ts");
      const { isTemplate, planImport } = await import("./plan-import.ts");

      const formatter = chooseFormatter(c.req.query("format"), c.req.query("fileName"));
      const catalog = readCatalogFile(bytes, formatter, c.req.query("charset"));
      const locale = isTemplate(formatter) ? sourceLocale : localeOfCatalog(catalog, asked, locales);
      const request = { catalog, formatter, locale, sourceLocale, keepExisting };
      if (dryRun) return c.json({ data: (await planImport(database, request)).report });
      const data = await change(sourceLocale, async (edit) => {
        const { writes, report } = await planImport(edit.trx, request);
        await writeStrings(edit, writes);
        return report;
      });
      return c.json({ data });
    })
    .get("/translations/export", async (c) => {
      const [source] = adminLocales(c);
      const { locale = source } = parseInput(localeQuery, c.req.query());
      const { chooseFormatter } = await import("./read-catalog-file.ts");
      const { exportStrings } = await import("./export-strings.ts");
      const formatter = chooseFormatter(c.req.query("format") || "json");
      return c.body(exportStrings(await readEntries(database), formatter, locale, source), 200, {
        "content-type": "text/plain; charset=utf-8",
        "content-disposition": `attachment; filename="${locale}${formatter.extensions[0]}"`,
      });
    });
}
