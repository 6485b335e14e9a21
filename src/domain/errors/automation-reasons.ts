export interface AutomationReasonParams {
  // Definitions
  automation_not_found: undefined;
  automation_off: undefined;
  invalid_event_pattern: undefined;
  invalid_url: undefined;
  invalid_header: undefined;
  invalid_schedule: undefined;
  invalid_template: undefined;
  unknown_reference: { name: string };
  no_trigger_row: undefined;
  too_many_steps: { max: number };

  // Calls to other servers
  address_refused: { host: string };
  host_not_found: { host: string };
  connection_failed: { code: string };
  timed_out: { seconds: number };
  redirect_refused: { status: number };
  error_status: { status: number };
  response_too_large: { max: number };

  // Runs and deliveries
  flow_too_deep: { max: number };
  flow_busy: undefined;
  not_repeatable: undefined;
  recipient_not_found: { recipient: string };
  events_pruned: { count: number };
}
