import { expect, test } from "vitest";
import type { FlowInput, RequestStep } from "../../../../../domain/wire/flows.ts";
import { draftOf, inputOf, newStep, newTrigger, type RequestDraft } from "./flow-draft.ts";
import { cronOf, repeatOf } from "./repeat.ts";

test("a flow that a program made comes back from the editor as it was", () => {
  const request = {
    type: "request",
    key: "call",
    method: "PUT",
    url: "",
    headers: { a: "b" },
    anyStatus: true,
  } as const;
  const bodies: RequestStep["body"][] = [null, "text", { a: "{{ row }}" }, { a: { b: 1 } }, [1], false];
  const flow: FlowInput = {
    name: "Flow",
    enabled: true,
    trigger: newTrigger("button", "posts", ""),
    steps: [
      ...bodies.map((body) => ({ ...request, body })),
      { type: "create", key: "a", collection: "posts", values: { count: 1, title: null } },
      { type: "update", key: "b", collection: "posts", id: "x", values: {} },
    ],
  };
  expect(inputOf(draftOf(flow))).toEqual(flow);
});

test("two values under one name are refused rather than one being dropped", () => {
  const step = newStep("request", [], "posts") as RequestDraft;
  expect(() => inputOf({ steps: [{ ...step, pairs: [...step.pairs, ["row ", "other"]] }] })).toThrow(
    "steps.0.body: not_unique",
  );
});

test.each(["*/15 * * * *", "0 * * * *", "0 9 * * *", "5 23 * * 1,3", "30 0 L * *"])(
  "%s has simple controls",
  (cron) => {
    expect(cronOf(repeatOf(cron)!)).toBe(cron);
  },
);

test.each(["* * * * *", "0 9 * * 1-5", "0 9 1 * 1", "0 9 31 * *", "75 9 * * *", ""])("%j stays cron", (cron) => {
  expect(repeatOf(cron)).toBeUndefined();
});
