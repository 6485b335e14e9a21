import { plural, select, t } from "@lingui/core/macro";
import type { CommonReasonParams, Problem, ReasonParams, Sentences } from "../../domain/errors/problem.ts";
import { isCalendarDate } from "../../domain/field-types/date.ts";
import { humanize } from "../../domain/label.ts";
import { getFormats } from "./use-formats.ts";

export interface ProblemWording {
  /** What people call the collection with this slug. */
  collectionLabel?: (slug: string) => string | undefined;
  /** For the reasons that only one feature can meet. */
  sentences?: Partial<Sentences<ReasonParams>>;
}

function moment(value: string): string {
  return isCalendarDate(value) ? getFormats().date(value) : getFormats().timestamp(value);
}

const SENTENCES: Sentences<CommonReasonParams> & Partial<Sentences<ReasonParams>> = {
  malformed_json: () => t`This is not valid JSON.`,
  not_utf8: () => t`This is not saved as UTF-8.`,
  body_too_large: ({ max }) => {
    const size = getFormats().bytes(max);
    return t`This is too large to send. The limit is ${size}.`;
  },
  too_many_rows: ({ max }) => t`Too many rows at once. The limit is ${max}.`,
  unknown_route: () => t`The server does not know this request. Reload the page.`,
  cross_site: () => t`The request came from another site and was refused.`,
  invalid_cursor: () => t`Live updates could not resume. Reload the page.`,
  not_found: ({ what }) =>
    select(what, {
      user: "This user no longer exists.",
      role: "This role no longer exists.",
      rule: "This rule no longer exists.",
      key: "This key no longer exists.",
      other: "This session no longer exists.",
    }),
  database_unavailable: () => t`The database is not answering. Try again shortly.`,
  storage_full: () => t`The server’s disk is full. Nothing was saved.`,
  unexpected: () => t`Something went wrong. Try again.`,

  required: () => t`Enter a value.`,
  wrong_type: ({ expected }) =>
    select(expected, {
      text: "Enter text.",
      integer: "Enter a whole number.",
      number: "Enter a number.",
      boolean: "Choose yes or no.",
      list: "Enter a list.",
      other: "Enter an object.",
    }),
  invalid_value: () => t`This value is not valid.`,
  too_many_digits: ({ max }) => t`This number has too many digits to be stored exactly. The limit is ${max}.`,
  too_short: ({ min }) => plural(min, { one: "Use at least # character.", other: "Use at least # characters." }),
  too_long: ({ max }) => plural(max, { one: "Use at most # character.", other: "Use at most # characters." }),
  too_small: ({ min }) => t`Enter ${min} or more.`,
  too_large: ({ max }) => t`Enter ${max} or less.`,
  too_early: ({ min }) => t`Choose ${{ earliest: moment(min) }} or later.`,
  too_late: ({ max }) => t`Choose ${{ latest: moment(max) }} or earlier.`,
  too_deep: ({ max }) => t`This value is nested too deeply. The limit is ${max}.`,
  not_a_choice: ({ choices }) => t`Choose ${{ choices: getFormats().list(choices.map(String), "disjunction") }}.`,
  integer_too_large: () => t`This is too large for a whole-number field. A decimal-number field can hold it.`,
  invalid_date: () => t`Enter a valid date.`,
  invalid_timestamp: () => t`Enter a valid date and time.`,
  invalid_uuid: () => t`Enter a valid UUID.`,
  invalid_id: ({ max }) => t`This ID is not valid. Its length may be up to ${max}.`,
  invalid_characters: () => t`This text has characters that cannot be stored.`,
  invalid_email: () => t`Enter a valid email address.`,
  invalid_locale: () => t`Choose a language from the list.`,
  invalid_timezone: () => t`Choose a time zone from the list.`,
  in_the_past: () => t`Choose a time in the future.`,
  not_unique: () => t`This value is already in use.`,
  related_not_found: ({ collection }) => t`The chosen row of ${collection} no longer exists.`,
  unknown_field: () => t`This field does not exist.`,
  read_only: () => t`This field cannot be changed.`,

  row_not_found: () => t`This row no longer exists.`,
  row_changed: () => t`Someone else changed this row in the meantime.`,
  row_in_use: ({ collection }) => t`Rows of ${collection} still refer to this row.`,

  collection_not_found: ({ collection }) => t`There is no collection named ${collection}.`,
  collection_in_use: ({ collection }) => t`A field of ${collection} still refers to this collection.`,
  invalid_name: ({ max }) => t`Start with a letter and use only a–z, 0–9 and _. The length may be up to ${max}.`,
  reserved_name: ({ name }) => t`The name ${name} is reserved.`,
  name_taken: ({ name }) => t`The name ${name} is already in use.`,
  graphql_name_clash: ({ name }) => t`The name ${name} is already in use in GraphQL.`,
  option_not_supported: ({ option }) => t`The option ${option} does not apply to this type of field.`,
  not_when_localized: () => t`A field with translations cannot have this option.`,
  min_above_max: () => t`The minimum is above the maximum.`,
  required_set_null: () => t`A required relation cannot be cleared when its row is deleted.`,
  incomplete_order: () => t`The fields changed while you were ordering them. Try again.`,
  too_many_fields: ({ max }) => t`Too many fields. The limit is ${max}.`,
  rows_do_not_fit: ({ count }) =>
    plural(count, { one: "# row does not fit this change.", other: "# rows do not fit this change." }),
  would_lose_translations: ({ count }) =>
    plural(count, {
      one: "# row has translations that would be lost.",
      other: "# rows have translations that would be lost.",
    }),
  used_by_rule: ({ role, collection }) => t`A rule of the role ${role} for ${collection} still uses this.`,
  used_by_flow: ({ flow }) => t`The flow ${flow} still uses this.`,

  invalid_filter: () => t`This filter is not valid.`,
  unknown_operator: ({ operator }) => t`There is no operator named ${operator}.`,
  operator_not_supported: ({ operator }) => t`The operator ${operator} does not apply to this type of field.`,
  invalid_operand: ({ operator }) => t`This value does not fit the operator ${operator}.`,
  unknown_variable: ({ name }) => t`There is no variable named ${name}.`,
  not_a_relation: () => t`This field is not a relation.`,
  not_sortable: () => t`Rows cannot be sorted by this field.`,
  filter_too_deep: ({ max }) => t`This filter is nested too deeply. The limit is ${max}.`,
  too_many_conditions: ({ max }) => t`Too many conditions. The limit is ${max}.`,
  too_many_values: ({ max }) => t`Too many values. The limit is ${max}.`,
  invalid_query: () => t`This query is not valid.`,
  query_too_deep: ({ max }) => t`This query is nested too deeply. The limit is ${max}.`,
  query_too_costly: () => t`This query asks for too much at once.`,

  sign_in_required: () => t`Sign in to continue.`,
  invalid_credentials: () => t`The email address or password is wrong.`,
  wrong_password: () => t`The password is wrong.`,
  invalid_api_key: () => t`This API key is not valid.`,
  account_disabled: () => t`This account is disabled.`,
  too_many_attempts: ({ seconds }) =>
    plural(seconds, {
      one: "Too many attempts. Try again in # second.",
      other: "Too many attempts. Try again in # seconds.",
    }),
  invalid_link: () => t`This link has expired or was already used.`,
  already_set_up: () => t`This workspace is already set up.`,
  sign_up_closed: () => t`Sign-up is closed. Ask an administrator for an invitation.`,
  admin_only: () => t`Only an administrator can do this.`,
  author_only: () => t`Only the person who made this can change it.`,
  key_not_allowed: () => t`An API key cannot do this.`,
  action_forbidden: ({ action, collection }) =>
    select(action, {
      read: `You may not read rows of ${collection}.`,
      create: `You may not create rows in ${collection}.`,
      update: `You may not change rows of ${collection}.`,
      other: `You may not delete rows of ${collection}.`,
    }),
  field_forbidden: () => t`You do not have access to this field.`,
  condition_not_met: () => t`Your permissions do not allow a row with these values.`,
  last_admin: () => t`The workspace needs at least one administrator.`,
  built_in_role: () => t`This cannot be done to a built-in role.`,
};

/** A sentence in the active language. Call it while rendering, under `useLingui()`, so that it follows a switch. */
export function describeProblem(
  { reason, params }: Problem,
  { collectionLabel, sentences }: ProblemWording = {},
): string {
  // A page that has been open since before an upgrade can meet a reason that it does not know.
  const sentence = (sentences?.[reason] ?? SENTENCES[reason] ?? SENTENCES.unexpected) as (params: unknown) => string;
  if (!params || !("collection" in params)) return sentence(params);
  return sentence({ ...params, collection: collectionLabel?.(params.collection) ?? humanize(params.collection) });
}
