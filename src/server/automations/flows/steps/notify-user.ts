import { asText, fillTemplate } from "../../../../domain/flows/template.ts";
import type { NotifyStep } from "../../../../domain/wire/flows.ts";
import { notify } from "../../../notifications/notify.ts";
import { findUser } from "../find-user.ts";
import type { StepContext } from "./step-context.ts";

const MAX_MESSAGE_LENGTH = 2000;

/** A message about a row reaches only a user who may read that row; `told` says whether it did. */
export async function notifyUser(
  step: NotifyStep,
  { core, items, run, facts, read, record }: StepContext,
): Promise<void> {
  const { workspace } = items.access;
  const recipient = asText(fillTemplate(step.to, read)).trim().slice(0, MAX_MESSAGE_LENGTH);
  const text = asText(fillTemplate(step.message, read)).slice(0, MAX_MESSAGE_LENGTH).toWellFormed();
  const user = await findUser(core.database, recipient);
  if (!user) return record({ status: "failed", problems: [{ reason: "recipient_not_found", params: { recipient } }] });

  const collection = workspace.collectionById(run.collectionId ?? "");
  const about = collection && facts.row && run.event !== "deleted" ? { collection, row: facts.row } : undefined;
  const told = await core.database.transaction(async (trx) => {
    const ids = await notify(trx, workspace, [user.id], { kind: "flow", text, about });
    await record(
      { status: "succeeded", input: { to: user.name, message: text }, output: { told: ids.length > 0 } },
      trx,
    );
    return ids;
  });
  core.nudges.send(told, { topic: "inbox" });
}
