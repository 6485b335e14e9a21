import type { AutomationReasonParams } from "../../domain/errors/automation-reasons.ts";
import type { Sentences } from "../../domain/errors/problem.ts";

export const AUTOMATION_SENTENCES: Sentences<AutomationReasonParams> = {
  automation_not_found: () => "There is no such webhook, flow, delivery or run.",
  automation_off: () => "This webhook or flow is switched off.",
  invalid_event_pattern: () => "Expected items:<slug>:<created, updated or deleted>, with * for any part.",
  invalid_url: () => "Expected an http:// or https:// address, whose host holds no template.",
  invalid_header: () => "This header has a name or a value that cannot be sent.",
  invalid_schedule: () => "Expected a cron expression of five fields that comes due, such as 0 9 * * 1-5.",
  invalid_template: () => "Each {{ must open a path, as in {{ row.title }}. Write \\{{ for the braces themselves.",
  unknown_reference: ({ name }) => `There is no value named ${name} at this step.`,
  no_trigger_row: () => "A scheduled flow has no row. Test a value instead.",
  too_many_steps: ({ max }) => `A flow has at most ${max} steps.`,

  address_refused: ({ host }) => `${host} is not a public address. List it in DRAGOMAN_OUTBOUND_ALLOW to call it.`,
  host_not_found: ({ host }) => `The host ${host} was not found.`,
  connection_failed: ({ code }) => `The connection failed (${code}).`,
  timed_out: ({ seconds }) => `No answer came within ${seconds} seconds.`,
  redirect_refused: ({ status }) => `The answer was a redirect (${status}), which is not followed.`,
  error_status: ({ status }) => `The answer had the status ${status}.`,
  response_too_large: ({ max }) => `The response is larger than the ${max} bytes that a template can read.`,

  flow_too_deep: ({ max }) => `Flows have set each other off ${max} times in a row, so this one did not run.`,
  flow_busy: () => "Too many runs of this flow are waiting. Try again shortly.",
  not_repeatable: () => "This entry of the log cannot be repeated.",
  recipient_not_found: ({ recipient }) => `No user has the id or email address "${recipient}".`,
  events_pruned: ({ count }) => `${count} entries were pruned from the change log before they could be read.`,
};
