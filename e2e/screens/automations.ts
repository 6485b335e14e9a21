import { expect } from "@playwright/test";
import type { RunSummary } from "../../src/domain/wire/flows.ts";
import { dismiss, openList, press, pseudo, type Screen } from "../language/screen.ts";
import type { Api } from "../support/api.ts";
import { startReceiver } from "../support/receiver.ts";

/** A webhook that is off, with one failed test in its log. */
async function createWebhook(api: Api): Promise<string> {
  using receiver = await startReceiver(500);
  const webhook = { name: "Άγκιστρο", url: receiver.url, events: ["items:x_things:*"], enabled: false };
  const { id } = await api.post("/webhooks", webhook);
  await api.post(`/webhooks/${id}/test`);
  return `/settings/webhooks/${id}`;
}

/** A flow with a step of every kind, and one run that failed at the last. */
async function createFlow(api: Api): Promise<string> {
  using receiver = await startReceiver(500);
  const { id } = await api.post("/flows", {
    name: "Ροή",
    trigger: { type: "button", collection: "x_things" },
    steps: [
      { type: "condition", filter: { x_integer: { _gt: 1 } } },
      {
        type: "create",
        collection: "x_things",
        values: { x_text: "Δέλτα {{ row.x_text }}", x_relation: "{{ row.id }}" },
      },
      { type: "update", collection: "x_things", id: "{{ row.id }}", values: { x_number: 2.5, x_boolean: false } },
      { type: "notify", to: "{{ user.id }}", message: "Γεια" },
      { type: "request", url: receiver.url, body: { x_id: "{{ row.id }}" } },
    ],
  });
  await api.post(`/flows/${id}/runs`, { rowId: "x_1" });
  await expect.poll(async () => (await api.get<RunSummary[]>(`/flows/${id}/runs`))[0]?.status).toBe("failed");
  return `/settings/flows/${id}`;
}

export const SCREENS: Screen[] = [
  { path: "/settings/webhooks", shows: "No webhooks yet" },
  { path: "/settings/webhooks", prepare: (api) => createWebhook(api).then(() => {}), shows: "Switched off" },
  { path: "/settings/webhooks/-/new", shows: "Create webhook", steps: [press("Create webhook", "Enter a value.")] },
  {
    path: "/settings/webhooks/x_id",
    prepare: createWebhook,
    shows: "Send a test",
    steps: [
      press("Failed", "What came back"),
      dismiss("Send a test"),
      press("Delete webhook", "Its log is deleted too"),
      dismiss("Send a test"),
      press("Replace secret", "The present secret keeps working"),
      press("Replace secret", "Copy the signing secret"),
    ],
  },
  { path: "/settings/flows", shows: "No flows yet" },
  { path: "/settings/flows", prepare: (api) => createFlow(api).then(() => {}), shows: "Failed" },
  {
    path: "/settings/flows/-/new",
    shows: "Create flow",
    steps: [
      press("Create flow", "Add at least one step."),
      press("Add a step", "Notify a user"),
      press("Notify a user", "Recipient"),
      openList(pseudo("Starts"), "On a schedule"),
      { act: (page) => page.getByRole("option", { name: pseudo("On a schedule") }).click(), shows: "Days of the week" },
    ],
  },
  {
    path: "/settings/flows/x_id",
    prepare: createFlow,
    shows: "Everyone who is signed in",
    steps: [press("Insert a value into ", "When the flow runs")],
  },
  {
    path: "/settings/flows/x_id/runs",
    prepare: async (api) => `${await createFlow(api)}/runs`,
    shows: "Button pressed",
    steps: [press("Button pressed", "Retry the failed step")],
  },
];
