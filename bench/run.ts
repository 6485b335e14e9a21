// npm run bench -- [--only start,reads,...] [--seconds 10] [--directus <url>]; see docs/performance.md.
import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { measureCrowd, measureFeed } from "./measures/feed.ts";
import { measureFirstRow } from "./measures/first-row.ts";
import { measureLanguage } from "./measures/language.ts";
import { measureCreates, measureMember, measureReads } from "./measures/requests.ts";
import { measureScale } from "./measures/scale.ts";
import { measureStart } from "./measures/start.ts";
import { connectDirectus } from "./products/directus.ts";
import { startDragoman } from "./products/dragoman.ts";
import type { Product } from "./products/product.ts";

// Those that write come after those that read, so that reads meet the workload as it is defined.
const MEASURES: Record<string, (products: Product[], seconds: number) => Promise<void>> = {
  start: measureStart,
  "first-row": measureFirstRow,
  language: measureLanguage,
  reads: measureReads,
  member: measureMember,
  feed: measureFeed,
  creates: measureCreates,
  crowd: measureCrowd,
  scale: measureScale,
};

const { values } = parseArgs({
  options: { only: { type: "string" }, seconds: { type: "string", default: "10" }, directus: { type: "string" } },
});
const chosen = values.only?.split(",") ?? Object.keys(MEASURES);
const unknown = chosen.find((name) => !(name in MEASURES));
if (unknown) throw new Error(`There is no measure "${unknown}". Choose from: ${Object.keys(MEASURES).join(", ")}.`);
if (values.directus && new URL(values.directus).hostname !== "127.0.0.1")
  throw new Error("Load goes to 127.0.0.1 only.");

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name} to measure Directus.`);
  return value;
}

console.log(
  `${availableParallelism()} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`,
);
const products = [await startDragoman()];
try {
  if (values.directus) {
    const [token = "", email = "", password = ""] = ["TOKEN", "EMAIL", "PASSWORD"].map((name) =>
      setting(`DIRECTUS_${name}`),
    );
    products.push(
      await connectDirectus({ url: values.directus, token, email, password, command: process.env.DIRECTUS_COMMAND }),
    );
  }
  for (const [name, measure] of Object.entries(MEASURES))
    if (chosen.includes(name)) await measure(products, Number(values.seconds));
} finally {
  for (const product of products) await product.close();
}
