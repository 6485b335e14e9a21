import { once } from "node:events";
import { createServer, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright";
import { inBrowser } from "../browser.ts";
import { percentile } from "../load.ts";
import type { Product } from "../products/product.ts";
import { each, report } from "../report.ts";

const NETWORK = { offline: false, latency: 40, downloadThroughput: 1_250_000, uploadThroughput: 1_250_000 };

/** Puts a product's files behind gzip, compressed ahead of time, as a good proxy would. Both sides get the same. */
async function gzipProxy(target: string, scripts: Map<string, number>): Promise<Server> {
  const compressed = new Map<string, Buffer>();
  const proxy = createServer((incoming, outgoing) => {
    const { url = "", method } = incoming;
    const forward = request(
      target + url,
      { method, headers: { ...incoming.headers, "accept-encoding": "identity" } },
      async (reply) => {
        const { "content-length": _length, "transfer-encoding": _chunked, ...headers } = reply.headers;
        const type = headers["content-type"] ?? "";
        if (!/javascript|css|html|svg/.test(type))
          return void reply.pipe(outgoing.writeHead(reply.statusCode ?? 502, headers));
        const plain = await buffer(reply);
        const body = compressed.get(url) ?? gzipSync(plain, { level: 9 });
        compressed.set(url, body);
        if (type.includes("javascript")) scripts.set(url, body.length);
        outgoing.writeHead(reply.statusCode ?? 502, { ...headers, "content-encoding": "gzip" }).end(body);
      },
    );
    incoming.pipe(forward.on("error", () => outgoing.destroy()));
    outgoing.on("close", () => forward.destroy());
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  return proxy;
}

/** Runs in the page: notes when a post's title first shows, and which scripts had arrived by then. */
function watchForRow(): void {
  const firstRow = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!/(?:Post|Event) \d/.test(document.querySelector("tbody")?.textContent ?? "")) return;
      observer.disconnect();
      resolve({ ms: performance.now(), loaded: performance.getEntriesByType("resource").map(({ name }) => name) });
    });
    observer.observe(document, { childList: true, subtree: true, characterData: true });
  });
  Object.assign(window, { firstRow });
}

async function firstRowOf(browser: Browser, product: Product): Promise<{ ms: number; kB: number }> {
  const scripts = new Map<string, number>();
  const proxy = await gzipProxy(product.url, scripts);
  const origin = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const visits = await each([0, 1, 2, 3, 4, 5], async () => {
    const page = await browser.newPage();
    await product.signIn(page, origin);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", NETWORK);
    await page.addInitScript(watchForRow);
    await page.goto(origin + product.listPath, { waitUntil: "commit" });
    const { ms, loaded } = (await (await page.waitForFunction("window.firstRow")).jsonValue()) as {
      ms: number;
      loaded: string[];
    };
    await page.close();
    return { ms, kB: loaded.reduce((sum, url) => sum + (scripts.get(url.slice(origin.length)) ?? 0), 0) / 1000 };
  });
  proxy.close().closeAllConnections();
  // The first visit fills the proxy and warms the server; every visit starts with an empty browser cache.
  const counted = visits.slice(1);
  return {
    ms: percentile(
      counted.map(({ ms }) => ms),
      0.5,
    ),
    kB: percentile(
      counted.map(({ kB }) => kB),
      1,
    ),
  };
}

export async function measureFirstRow(products: Product[]): Promise<void> {
  const results = await inBrowser((browser) => each(products, (product) => firstRowOf(browser, product)));
  report(
    "script before the first row, gzip",
    "kB",
    results.map(({ kB }) => kB),
    { atMost: 220 },
  );
  report(
    "first row, empty cache, 10 Mbit/s and 40 ms",
    "ms",
    results.map(({ ms }) => ms),
    { times: 7 },
  );
}
