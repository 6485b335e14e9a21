import { hash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { json } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { ownServer, useServer } from "../testing/test-server.ts";

const distFolder = mkdtempSync(join(tmpdir(), "dragoman-dist-"));
const SCRIPT = "console.log('built');".repeat(100);
const FILES = {
  "client/index.html": "<script>boot()</script>",
  "client/assets/app-1.js": SCRIPT,
  "graphiql/index.html": "GraphiQL",
  "secret.txt": "secret",
};
for (const [path, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(distFolder, path)), { recursive: true });
  writeFileSync(join(distFolder, path), text);
}
afterAll(() => rmSync(distFolder, { recursive: true }));

const server = useServer(
  { DRAGOMAN_MAX_BODY_BYTES: "2000", DRAGOMAN_PUBLIC_URL: "http://data.example.com" },
  { distFolder },
);

describe("pages", () => {
  test("every admin URL gets the page, under a policy that admits only its own inline script", async () => {
    for (const path of ["/", "/collections/files/report.pdf"]) {
      const { text, headers } = await server.anonymous.send("GET", path);
      expect([text, headers.get("cache-control")]).toEqual([FILES["client/index.html"], "no-cache"]);
      const policy = headers.get("content-security-policy");
      expect(policy).toContain(`default-src 'none'; script-src 'self' 'sha256-${hash("sha256", "boot()", "base64")}';`);
      expect(policy).not.toContain("unsafe");
    }
    expect((await server.anonymous.with({ accept: "text/html" }).send("GET", "/api/graphql")).text).toBe("GraphiQL");
  });

  test("assets are compressed and cached, and nothing else is served", async () => {
    for (const [accepted, encoding] of [
      ["gzip, br", "br"],
      ["gzip, br;q=0", "gzip"],
      ["identity", null],
    ]) {
      const client = server.anonymous.with({ "accept-encoding": accepted });
      const { text, headers } = await client.send("GET", "/assets/app-1.js");
      expect([text, headers.get("content-encoding")]).toEqual([SCRIPT, encoding]);
      expect(headers.get("cache-control")).toContain("immutable");
      expect((await client.with({ "if-none-match": headers.get("etag") }).send("GET", "/assets/app-1.js")).status).toBe(
        304,
      );
    }
    for (const path of ["/assets/app-0.js", "/assets/..%2f..%2fsecret.txt", "/secret.txt"]) {
      expect((await server.anonymous.send("GET", path)).status).toBe(404);
    }
    expect(await server.anonymous.refusal("GET", "/api/nothing")).toBe("404 NOT_FOUND unknown_route");
  });
});

test("a write with a cookie must come from our origin; one with a key need not", async () => {
  const { items } = await server.collection({});
  const key = await server.key();
  const REFUSED = "403 FORBIDDEN cross_site";
  const CASES = [
    [{ origin: server.running.url }, "201"],
    [{ origin: "http://data.example.com" }, "201"],
    [{ origin: "https://elsewhere.example" }, REFUSED],
    [{ origin: "http://127.0.0.1:1" }, REFUSED],
    [{ origin: "null" }, REFUSED],
    [{ referer: "https://elsewhere.example/page" }, REFUSED],
    [{ "sec-fetch-site": "cross-site" }, REFUSED],
    [{ "sec-fetch-site": "same-site", origin: "http://other.example.com" }, REFUSED],
  ];
  for (const [headers, outcome] of CASES) {
    expect(await server.admin.with(headers).refusal("POST", items, {}), JSON.stringify(headers)).toBe(outcome);
    expect(await key.with(headers).refusal("POST", items, {})).toBe("201");
  }
  const foreign = server.admin.with({ origin: "https://elsewhere.example" });
  expect(await foreign.graphqlRefusal("mutation { __typename }")).toBe("FORBIDDEN cross_site");
  expect(await foreign.refusal("POST", "/api/auth/sign-out", {})).toBe(REFUSED);
});

test("a body past the limit is refused before it has all been sent", async () => {
  const { items } = await server.collection({});
  for (const path of [items, "/api/graphql", "/api/auth/sign-in/email"]) {
    for (const length of [{ "content-length": "1000000000" }, {}]) {
      const headers = { ...server.admin.headers, "content-type": "application/json", ...length };
      const unfinished = request(server.running.url + path, { method: "POST", headers });
      unfinished.on("error", () => {}).write(" ".repeat(2001));
      const [response] = await once(unfinished, "response");
      expect([response.statusCode, JSON.stringify(await json(response))]).toEqual([
        413,
        expect.stringContaining("body_too_large"),
      ]);
      unfinished.destroy();
    }
  }
});

test("a shutdown finishes the request in flight and ends the streams", async () => {
  const own = await ownServer();
  const { slug, items } = await own.collection({});
  const feed = await own.admin.subscribe(slug);
  const slow = request(own.running.url + items, {
    method: "POST",
    headers: { ...own.admin.headers, expect: "100-continue" },
  });
  await once(slow, "continue");
  const restarted = own.restart();
  expect(await feed.next()).toBeUndefined();
  const [response] = await once(slow.end('{"id":"late"}'), "response");
  expect(response.resume().statusCode).toBe(201);
  await restarted;
  expect(await own.admin.get(items)).toMatchObject([{ id: "late" }]);
  expect((await own.anonymous.send("GET", "/api/health")).status).toBe(200);
});
