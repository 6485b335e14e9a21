import { Unreachable } from "./rest.ts";

const TIMEOUT_MS = 10_000;

/** The end of the change log. Whatever is read after this answer includes every change up to it. */
export async function readChangeCursor(): Promise<number> {
  const response = await fetch("/api/graphql?query={changeCursor}", {
    headers: { accept: "application/json" },
    cache: "no-store",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const { data } = (await response.json()) as { data?: { changeCursor: string } };
  if (!data) throw new Unreachable(`The change cursor got status ${response.status}`);
  return Number(data.changeCursor);
}
