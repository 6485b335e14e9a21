import { setTimeout as pause } from "node:timers/promises";
import { median, send } from "../load.ts";
import type { Product } from "../products/product.ts";
import { each, report } from "../report.ts";

const SETTLE_MS = 15_000;

export async function measureStart(all: Product[]): Promise<void> {
  const products = all.filter(({ process }) => process);
  const starts = await each(products, (product) => median(3, async () => (await product.restart?.())?.startMs ?? NaN));
  report("start to first answer", "ms", starts, { times: 4 });
  async function reportMemory(measure: string, times?: number): Promise<void> {
    await pause(SETTLE_MS);
    report(
      measure,
      "MiB",
      products.map(({ process }) => process?.residentMiB()),
      { times },
    );
  }
  await reportMemory("idle memory", 2);
  // Parts of both servers load on first use.
  for (const product of products)
    for (const name of ["get", "list", "graphql"] as const) await send(product, product.calls[name]);
  await reportMemory("idle memory after one request of each kind");
}
