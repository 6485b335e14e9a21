import { setTimeout as pause } from "node:timers/promises";
import { type Caller, median, percentile, send, timed } from "../load.ts";
import { addPosts } from "../products/dragoman.ts";
import type { Product } from "../products/product.ts";
import { report } from "../report.ts";
import { WORDS } from "../workload.ts";

const MILLION = "/api/items/million";
const INDEX_LIMIT_MS = 30 * 60_000;

function latency(caller: Caller, path: string, times: number): Promise<number> {
  return median(times, () => timed(() => send(caller, { path })));
}

async function measureLists(ours: Caller): Promise<void> {
  for (const [measure, query] of [
    ["default list", ""],
    ["indexed list", "?sort=-views"],
  ] as const) {
    const [small, large]: [number[], number[]] = [[], []];
    for (let turn = 0; turn < 300; turn++) {
      small.push(await latency(ours, `/api/items/thousand${query}`, 1));
      large.push(await latency(ours, MILLION + query, 1));
    }
    report(`${measure}, a million rows against a thousand`, "×", [percentile(large, 0.5) / percentile(small, 0.5)], {
      atMost: 1.5,
    });
  }
  const far = `${MILLION}?sort=-views&offset=900000`;
  const { meta } = await (
    await fetch(`${ours.url + far}&meta=cursors`, { headers: { authorization: `Bearer ${ours.token}` } })
  ).json();
  report("first page of a million", "ms", [await latency(ours, `${MILLION}?sort=-views`, 101)]);
  report("page at row 900,000, by cursor", "ms", [
    await latency(ours, `${MILLION}?sort=-views&after=${meta.next}`, 101),
  ]);
  report("page at row 900,000, by offset", "ms", [await latency(ours, far, 11)]);
}

async function measureStall(ours: Product): Promise<void> {
  const others: number[] = [];
  const slow = timed(() => send(ours, { path: `${MILLION}?sort=body` }));
  let done = false;
  void slow.finally(() => (done = true));
  do others.push(await latency(ours, ours.calls.get.path, 1));
  while (!done);
  report("a slow query: a million rows sorted by their body", "ms", [await slow]);
  report("meanwhile, the slowest get by id", "ms", [percentile(others, 1)]);
}

async function measureSearch(ours: Caller): Promise<void> {
  const absent = `${MILLION}?q=zzzqqq`;
  const scan = await latency(ours, absent, 1);
  report("first search of a million rows, before any index", "ms", [scan]);
  const building = await timed(async () => {
    const deadline = performance.now() + INDEX_LIMIT_MS;
    while (performance.now() < deadline && (await latency(ours, absent, 1)) > scan / 4) await pause(15_000);
  });
  report("until its index is ready", "s", [building / 1000]);
  const SEARCHES = {
    "an absent word": "zzzqqq",
    "one row's title": "post 765432",
    "a rare word": WORDS[45_000],
    "a middling word": WORDS[2000],
    "a common word": WORDS[150],
    "two words": `${WORDS[2000]} ${WORDS[900]}`,
    "two absent letters": "zq",
  };
  for (const [name, q = ""] of Object.entries(SEARCHES)) {
    report(
      `search of a million rows for ${name}`,
      "ms",
      [await latency(ours, `${MILLION}?q=${encodeURIComponent(q)}`, 5)],
      { atMost: 200 },
    );
  }
}

export async function measureScale([ours]: Product[]): Promise<void> {
  if (!ours) return;
  await addPosts(ours, "thousand", 1000);
  await addPosts(ours, "million", 1_000_000);
  await measureLists(ours);
  await measureStall(ours);
  await measureSearch(ours);
}
