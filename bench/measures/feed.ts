import { setTimeout as pause } from "node:timers/promises";
import type { WebSocket } from "ws";
import { percentile, send } from "../load.ts";
import type { Product } from "../products/product.ts";
import { each, report } from "../report.ts";
import { post } from "../workload.ts";

const DELIVERY_LIMIT_MS = 30_000;

/** For each write and subscriber, the time from sending the write to receiving its event. Throws if one is lost. */
async function fanOut(
  product: Product,
  subscribers: number,
  writes: number,
  afterwards?: () => void,
): Promise<number[]> {
  const sockets: WebSocket[] = [];
  while (sockets.length < subscribers)
    sockets.push(...(await Promise.all(Array.from({ length: 50 }, () => product.subscribe()))));
  const latencies: number[] = [];
  for (let write = 1; write <= writes; write++) {
    const title = `Event ${write}.`;
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    const limit = setTimeout(() => reject(new Error(`${product.name} lost an event.`)), DELIVERY_LIMIT_MS);
    for (const socket of sockets) {
      socket.on("message", function heard(data: Buffer) {
        if (!data.includes(title)) return;
        socket.off("message", heard);
        if (latencies.push(performance.now() - sent) === write * sockets.length) resolve();
      });
    }
    const sent = performance.now();
    await Promise.all([promise, send(product, { ...product.calls.create, body: { ...post(write), title } })]);
    clearTimeout(limit);
    await pause(20);
  }
  afterwards?.();
  for (const socket of sockets) socket.terminate();
  return latencies;
}

export async function measureFeed(products: Product[]): Promise<void> {
  const p99 = await each(products, async (product) =>
    percentile((await fanOut(product, 200, 120)).slice(200 * 20), 0.99),
  );
  report("write to 200 subscribers, p99", "ms", p99, { times: 4 });
}

export async function measureCrowd([ours]: Product[]): Promise<void> {
  if (!ours) return;
  const server = await ours.restart?.();
  const latencies = await fanOut(ours, 5000, 50, () => {
    report("5,000 subscribers who each got all of 50 events", "MiB", [server?.residentMiB()], { atMost: 400 });
  });
  report("write to 5,000 subscribers, p99", "ms", [percentile(latencies, 0.99)]);
}
