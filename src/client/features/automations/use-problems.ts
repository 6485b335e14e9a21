import { plural, t } from "@lingui/core/macro";
import type { AutomationReasonParams } from "../../../domain/errors/automation-reasons.ts";
import type { Sentences } from "../../../domain/errors/problem.ts";
import { getFormats } from "../../i18n/use-formats.ts";
import { type FailureText, useFailureText } from "../failures/use-failure-text.ts";

const SENTENCES: Sentences<AutomationReasonParams> = {
  automation_not_found: () => t`This no longer exists.`,
  automation_off: () => t`This is switched off.`,
  invalid_event_pattern: () => t`This is not an event that can be sent.`,
  invalid_url: () => t`Enter a full web address that starts with http:// or https:// and the name of a server.`,
  invalid_header: () => t`A header has a name or a value that can’t be sent.`,
  invalid_schedule: () => t`This schedule is not valid, or never comes due.`,
  invalid_template: () => t`An inserted value is incomplete. Remove it and insert it again.`,
  unknown_reference: ({ name }) => t`The value ${name} is not available in this step.`,
  no_trigger_row: () => t`A scheduled flow has no row. Choose a value to check.`,
  too_many_steps: ({ max }) => t`Too many steps. The limit is ${max}.`,

  address_refused: ({ host }) => t`${host} is a private address. Whoever runs the server must allow it first.`,
  host_not_found: ({ host }) => t`No server named ${host} was found.`,
  connection_failed: ({ code }) => t`The connection failed (${code}).`,
  timed_out: ({ seconds }) =>
    plural(seconds, { one: "No answer came within # second.", other: "No answer came within # seconds." }),
  redirect_refused: ({ status }) => t`The receiver answered with a redirect (${status}). Use the final address.`,
  error_status: ({ status }) => t`The receiver answered with the error ${status}.`,
  response_too_large({ max }) {
    const size = getFormats().bytes(max);
    return t`The response is too large to read. The limit is ${size}.`;
  },

  flow_too_deep: ({ max }) => t`Flows kept starting each other, so this run was stopped. The limit is ${max}.`,
  flow_busy: () => t`Too many runs of this flow are waiting. Try again shortly.`,
  not_repeatable: () => t`This can’t be repeated.`,
  recipient_not_found: ({ recipient }) => t`No user was found for “${recipient}”.`,
  events_pruned: ({ count }) =>
    plural(count, {
      one: "# change left the history before it could be handled.",
      other: "# changes left the history before they could be handled.",
    }),
};

/** `useFailureText`, with the reasons that only webhooks and flows meet. */
export function useProblems(error?: unknown): FailureText {
  return useFailureText(error, SENTENCES);
}
