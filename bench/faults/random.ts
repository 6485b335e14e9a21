import { hash } from "node:crypto";

/** A whole number from 0 up to, but not including, `below`. */
export type Random = (below: number) => number;

/** Each name has a sequence of its own, so one actor's choices do not depend on how fast the others are. */
export function randomOf(seed: number, name: string): Random {
  let drawn = 0;
  return (below) => hash("sha256", `${seed} ${name} ${drawn++}`, "buffer").readUInt32BE() % below;
}
