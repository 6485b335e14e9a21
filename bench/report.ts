export interface Target {
  /** Ours against the peer's, in the direction that is better. */
  times?: number;
  atMost?: number;
  atLeast?: number;
}

function round(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** Prints a figure, and the peer's beside it if there is one. For anything but a rate, less is better. */
export function report(
  measure: string,
  unit: string,
  [ours = NaN, theirs]: readonly (number | undefined)[],
  target: Target = {},
): void {
  const ratio = theirs === undefined ? undefined : unit === "/s" ? ours / theirs : theirs / ours;
  const checks = [
    target.times && ratio && { met: ratio >= target.times, text: `${target.times}×` },
    target.atMost && { met: ours <= target.atMost, text: `at most ${target.atMost}` },
    target.atLeast && { met: ours >= target.atLeast, text: `at least ${target.atLeast}` },
  ].flatMap((check) => (check ? `${check.met ? "meets" : "MISSES"} ${check.text}` : []));
  const peer = ratio && theirs ? `peer ${round(theirs)} ${unit}, ${round(ratio)}×` : "";
  console.log(
    [measure.padEnd(56), `${round(ours)} ${unit}`.padEnd(14), peer.padEnd(28), ...checks].join(" ").trimEnd(),
  );
}

/** Measures the products one after another, so that they never share the processor. */
export async function each<P, T>(products: readonly P[], measure: (product: P) => Promise<T>): Promise<T[]> {
  const values: T[] = [];
  for (const product of products) values.push(await measure(product));
  return values;
}
