import { expect, onTestFinished } from "vitest";
import type { ApiClient } from "../../testing/api-client.ts";
import { eventually } from "./receiver.ts";

export const onRows = (collection: string, events = ["created"], more = {}) => ({
  type: "row",
  collection,
  events,
  ...more,
});

/** A flow for the running test. */
export async function makeFlow(admin: ApiClient, trigger: object, ...steps: object[]) {
  const { id } = await admin.post("/api/flows", { name: "Flow", trigger, steps });
  const path = `/api/flows/${id}`;
  onTestFinished(async () => {
    await admin.send("DELETE", path);
  });
  return {
    id: id as string,
    path,
    /** Waits for just that many finished runs, and gives them with their steps, oldest first. */
    runs: (count: number) =>
      eventually(async () => {
        const runs: { id: string; status: string }[] = await admin.get(`${path}/runs`);
        expect(runs.map(({ status }) => status === "pending")).toEqual(Array(count).fill(false));
        return Promise.all(runs.toReversed().map((run) => admin.get(`${path}/runs/${run.id}`)));
      }),
  };
}
