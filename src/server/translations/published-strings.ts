import { createHash } from "node:crypto";
import { Hono } from "hono";
import { LRUCache } from "lru-cache";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Db } from "../db/dialect.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { languageOf } from "../items/language.ts";
import { readEntries, readRevision } from "./stored-strings.ts";

const CACHED_CHARACTERS = 8_000_000;

interface Published {
  body: string;
  /** Of the body, so that a change in another language costs an app no download. */
  etag: string;
}

async function publish(db: Db, locale: string, fallbacks: readonly string[]): Promise<Published> {
  const entries = await readEntries(db, { locales: fallbacks });
  const strings = Object.fromEntries(
    entries.map(({ key, texts }) => [key, fallbacks.map((tag) => texts[tag]?.value).find(Boolean)]),
  );
  const body = JSON.stringify({ data: { locale, strings } });
  return { body, etag: `"${createHash("sha256").update(body).digest("base64url").slice(0, 27)}"` };
}

function isHeld(etag: string, ifNoneMatch = ""): boolean {
  // A proxy that compresses the reply weakens its tag.
  return ifNoneMatch.split(",").some((tag) => ["*", etag].includes(tag.trim().replace(/^W\//, "")));
}

/** What apps read: for anyone, from any origin. */
export function publishedStringRoutes(db: Db): Hono<ApiEnv> {
  const cache = new LRUCache<string, Published>({
    max: 500,
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: ({ body }) => body.length,
  });

  return new Hono<ApiEnv>()
    .options("/i18n/:locale", (c) =>
      c.body(null, 204, {
        "access-control-allow-origin": "*",
        "access-control-allow-headers": "*",
        "access-control-max-age": "86400",
      }),
    )
    .get("/i18n/:locale", async (c) => {
      const { outgoing } = c.env;
      outgoing.setHeader("access-control-allow-origin", "*").setHeader("access-control-expose-headers", "etag");
      const { locale, fallbacks, all } = languageOf(c.var.access.workspace, c.req.param("locale"));
      if (all) throw badRequest({ field: "locale", reason: "invalid_locale" });

      const version = `${await readRevision(db)} ${fallbacks.join()}`;
      const published = cache.get(version) ?? (await publish(db, locale, fallbacks));
      cache.set(version, published);
      outgoing.setHeader("etag", published.etag).setHeader("cache-control", "public, no-cache");
      if (isHeld(published.etag, c.req.header("if-none-match"))) return c.body(null, 304);
      return c.body(published.body, 200, { "content-type": "application/json" });
    });
}
