/** Tells tabs apart. `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}
