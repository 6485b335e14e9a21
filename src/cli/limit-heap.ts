import { PerformanceObserver } from "node:perf_hooks";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

const YOUNG_LIMIT_BYTES = 32 * 1024 * 1024;

/** Left alone, V8 lets a long import's 30 MiB of live objects take a heap of 300, and is no quicker for it. */
export function limitHeap(): void {
  // It would take the rows of a batch for long-lived, and put all later ones where they are seldom collected.
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--heap-growing-percent=100");

  // `--max-semi-space-size` is read only at launch, but the rate of growth is read each time.
  let isHeld = false;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
    const isFull = (young?.space_size ?? 0) > YOUNG_LIMIT_BYTES / 2;
    if (isFull !== isHeld) setFlagsFromString(`--semi-space-growth-factor=${isFull ? 1 : 2}`);
    isHeld = isFull;
  }).observe({ type: "gc" });
}
