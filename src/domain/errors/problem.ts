import type { AutomationReasonParams } from "./automation-reasons.ts";
import type { FileReasonParams } from "./file-reasons.ts";
import type { TranslationReasonParams } from "./translation-reasons.ts";

/**
 * What each reason carries. Server and admin each hold a sentence per reason, and the types keep both complete.
 * Reasons that only some screens can meet stand apart, so that their sentences load with those screens.
 */
export interface ReasonParams
  extends CommonReasonParams, FileReasonParams, AutomationReasonParams, TranslationReasonParams {}

export type Sentences<Params> = { [R in keyof Params]: (params: Params[R]) => string };

export interface CommonReasonParams {
  // Requests
  malformed_json: undefined;
  not_utf8: undefined;
  body_too_large: { max: number };
  too_many_rows: { max: number };
  unknown_route: undefined;
  cross_site: undefined;
  invalid_cursor: undefined;
  not_found: { what: "user" | "role" | "rule" | "key" | "session" | "comment" | "view" };
  database_unavailable: undefined;
  storage_full: undefined;
  unexpected: undefined;

  // Values
  required: undefined;
  wrong_type: { expected: ExpectedValue };
  invalid_value: undefined;
  too_many_digits: { max: number };
  too_short: { min: number };
  too_long: { max: number };
  too_small: { min: number };
  too_large: { max: number };
  too_early: { min: string };
  too_late: { max: string };
  too_deep: { max: number };
  not_a_choice: { choices: (string | number)[] };
  integer_too_large: undefined;
  invalid_date: undefined;
  invalid_timestamp: undefined;
  invalid_uuid: undefined;
  invalid_id: { max: number };
  invalid_characters: undefined;
  invalid_email: undefined;
  invalid_locale: undefined;
  invalid_timezone: undefined;
  in_the_past: undefined;
  not_unique: undefined;
  related_not_found: { collection: string };
  unknown_field: undefined;
  read_only: undefined;

  // Rows
  row_not_found: undefined;
  row_changed: undefined;
  row_in_use: { collection: string };

  // Collections
  collection_not_found: { collection: string };
  collection_in_use: { collection: string };
  invalid_name: { max: number };
  reserved_name: { name: string };
  name_taken: { name: string };
  graphql_name_clash: { name: string };
  option_not_supported: { option: string; type: string };
  not_when_localized: undefined;
  min_above_max: undefined;
  required_set_null: undefined;
  incomplete_order: undefined;
  too_many_fields: { max: number };
  /** Followed by one problem, with its `rowId`, for each of the first rows that do not fit. */
  rows_do_not_fit: { count: number };
  would_lose_translations: { count: number };
  used_by_rule: { role: string; collection: string };
  used_by_flow: { flow: string };

  // Filters, sorts and queries
  invalid_filter: undefined;
  unknown_operator: { operator: string };
  operator_not_supported: { operator: string; type: string };
  invalid_operand: { operator: string };
  unknown_variable: { name: string };
  not_a_relation: undefined;
  not_sortable: undefined;
  filter_too_deep: { max: number };
  too_many_conditions: { max: number };
  too_many_values: { max: number };
  invalid_query: undefined;
  query_too_deep: { max: number };
  query_too_costly: { cost: number; max: number };

  // Callers
  sign_in_required: undefined;
  invalid_credentials: undefined;
  wrong_password: undefined;
  invalid_api_key: undefined;
  account_disabled: undefined;
  too_many_attempts: { seconds: number };
  invalid_link: undefined;
  already_set_up: undefined;
  sign_up_closed: undefined;
  admin_only: undefined;
  author_only: undefined;
  key_not_allowed: undefined;
  action_forbidden: { action: "read" | "create" | "update" | "delete"; collection: string };
  field_forbidden: undefined;
  condition_not_met: undefined;
  last_admin: undefined;
  built_in_role: undefined;
}

export type ExpectedValue = "text" | "integer" | "number" | "boolean" | "list" | "object";

export type Reason = keyof ReasonParams;

/** Where a problem lies: a field, a position in a batch, a stored row, a cell of a file. */
export interface ProblemPlace {
  field?: string;
  index?: number;
  rowId?: string;
  /** Counted from 1, as a spreadsheet does. */
  row?: number;
  /** The column's heading, and the start of what the cell holds. */
  column?: string;
  value?: string;
}

export type ProblemOf<R extends Reason> = ProblemPlace & { reason: R } & (ReasonParams[R] extends undefined
    ? { params?: undefined }
    : { params: ReasonParams[R] });

export type Problem = { [R in Reason]: ProblemOf<R> }[Reason];
