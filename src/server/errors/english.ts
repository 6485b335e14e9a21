import type {
  ExpectedValue,
  Problem,
  ProblemOf,
  Reason,
  ReasonParams,
  Sentences,
} from "../../domain/errors/problem.ts";
import { AUTOMATION_SENTENCES } from "../automations/english.ts";
import { FILE_SENTENCES } from "../files/english.ts";
import { TRANSLATION_SENTENCES } from "../translations/english.ts";

const EXPECTED: Record<ExpectedValue, string> = {
  text: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  list: "an array",
  object: "an object",
};

const SENTENCES: Sentences<ReasonParams> = {
  ...FILE_SENTENCES,
  ...AUTOMATION_SENTENCES,
  ...TRANSLATION_SENTENCES,

  malformed_json: () => "This is not valid JSON.",
  not_utf8: () => "The body is not encoded as UTF-8.",
  body_too_large: ({ max }) => `The body is larger than the limit of ${max} bytes.`,
  too_many_rows: ({ max }) => `At most ${max} rows are allowed at a time.`,
  unknown_route: () => "There is no such route.",
  cross_site: () => "This request comes from another site. Use an API key, or set DRAGOMAN_PUBLIC_URL behind a proxy.",
  invalid_cursor: () => "This is not a cursor that the server gave out.",
  not_found: ({ what }) => `There is no such ${what}.`,
  database_unavailable: () => "The database cannot be reached. Try again shortly.",
  storage_full: () => "The server's disk is full. Nothing was written.",
  unexpected: () => "Unexpected error.",

  required: () => "A value is required.",
  wrong_type: ({ expected }) => `Expected ${EXPECTED[expected]}.`,
  invalid_value: () => "This value is not valid.",
  too_many_digits: ({ max }) => `A number keeps only ${max} digits exactly.`,
  too_short: ({ min }) => `The length must be at least ${min}.`,
  too_long: ({ max }) => `The length must be at most ${max}.`,
  too_small: ({ min }) => `The value must be at least ${min}.`,
  too_large: ({ max }) => `The value must be at most ${max}.`,
  too_early: ({ min }) => `The value must not be before ${min}.`,
  too_late: ({ max }) => `The value must not be after ${max}.`,
  too_deep: ({ max }) => `The value is nested more than ${max} levels deep.`,
  not_a_choice: ({ choices }) => `Expected one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}.`,
  integer_too_large: () => 'An integer holds 32 bits. Use a field of type "number" for larger values.',
  invalid_date: () => "Expected a date as YYYY-MM-DD.",
  invalid_timestamp: () => "Expected an ISO 8601 time with its offset, such as 2024-05-01T09:30:00Z.",
  invalid_uuid: () => "Expected a UUID.",
  invalid_id: ({ max }) => `Expected an id: a string of 1 to ${max} characters, without control characters.`,
  invalid_characters: () => "The text holds a NUL or half a surrogate pair, which cannot be stored.",
  invalid_email: () => "Expected an email address.",
  invalid_locale: () => "Expected a language tag, such as en or pt-BR.",
  invalid_timezone: () => "Expected an IANA time zone, such as Europe/Istanbul.",
  in_the_past: () => "The time must be in the future.",
  not_unique: () => "This value is already in use.",
  related_not_found: ({ collection }) => `There is no such row in "${collection}".`,
  unknown_field: () => "There is no such field.",
  read_only: () => "This field cannot be written.",

  row_not_found: () => "There is no such row.",
  row_changed: () => "The row has changed since it was read.",
  row_in_use: ({ collection }) => `Rows in "${collection}" point to this row, so it cannot be deleted.`,

  collection_not_found: ({ collection }) => `There is no collection "${collection}".`,
  collection_in_use: ({ collection }) => `"${collection}" has a relation to this collection. Remove that field first.`,
  invalid_name: ({ max }) => `A name matches [a-z][a-z0-9_]* and has at most ${max} characters.`,
  reserved_name: ({ name }) => `"${name}" is reserved.`,
  name_taken: ({ name }) => `The name "${name}" is taken.`,
  graphql_name_clash: ({ name }) => `The GraphQL name "${name}" is already in use. Choose another slug.`,
  option_not_supported: ({ option, type }) => `A field of type "${type}" has no option "${option}".`,
  not_when_localized: () => "A localized field cannot have this option.",
  min_above_max: () => "The minimum is above the maximum.",
  required_set_null: () => 'A required relation cannot be set to null. Choose "cascade" or "restrict".',
  incomplete_order: () => "The order must name every field once.",
  too_many_fields: ({ max }) => `A collection has at most ${max} fields.`,
  rows_do_not_fit: ({ count }) => `${count === 1 ? "1 row does" : `${count} rows do`} not fit. Nothing was changed.`,
  would_lose_translations: ({ count }) =>
    `Texts in other languages would be lost from ${count} of the rows. Pass discardTranslations=true to go ahead.`,
  used_by_rule: ({ role, collection }) => `A rule of the role "${role}" on "${collection}" depends on this field.`,
  used_by_flow: ({ flow }) => `The flow "${flow}" depends on this. Change or delete the flow first.`,

  invalid_filter: () => 'A filter is an object such as {"title": {"_eq": "Hello"}}.',
  unknown_operator: ({ operator }) => `"${operator}" is not an operator here.`,
  operator_not_supported: ({ operator, type }) => `"${operator}" does not apply to the type "${type}".`,
  invalid_operand: ({ operator }) => `The value has the wrong shape for "${operator}".`,
  unknown_variable: ({ name }) => `"${name}" is not a variable. Use $user.id, $user.email or $now.`,
  not_a_relation: () => "Only a relation can be followed.",
  not_sortable: () => "JSON has no order to sort or group by.",
  filter_too_deep: ({ max }) => `The filter is more than ${max} levels deep.`,
  too_many_conditions: ({ max }) => `The filter has more than ${max} conditions.`,
  too_many_values: ({ max }) => `The list has more than ${max} values.`,
  invalid_query: () => "The GraphQL request is not valid.",
  query_too_deep: ({ max }) => `The operation is more than ${max} levels deep.`,
  query_too_costly: ({ cost, max }) => `The operation costs ${cost}, and the limit is ${max}. Ask for less at a time.`,

  sign_in_required: () => "Sign in, or send an API key.",
  invalid_credentials: () => "The email address or the password is wrong.",
  wrong_password: () => "The password is wrong.",
  invalid_api_key: () => "The API key is unknown, revoked or expired.",
  account_disabled: () => "This account is disabled.",
  too_many_attempts: ({ seconds }) => `Too many failed attempts. Try again in ${seconds} s.`,
  invalid_link: () => "This link is wrong, used or expired.",
  already_set_up: () => "This workspace already has an account.",
  sign_up_closed: () => "Public sign-up is off. Ask an admin for an invitation.",
  admin_only: () => "Only an admin may do this.",
  author_only: () => "Only whoever made this may change it.",
  key_not_allowed: () => "This API key may not do this.",
  action_forbidden: ({ action, collection }) => `No rule allows you to ${action} this in "${collection}".`,
  field_forbidden: () => "No rule grants you this field.",
  condition_not_met: () => "The row as written would fall outside what your rules allow.",
  last_admin: () => "The workspace must keep one admin who can sign in.",
  built_in_role: () => "This cannot be done to a built-in role.",
};

function sentenceOf<R extends Reason>({ reason, params }: ProblemOf<R>): string {
  return SENTENCES[reason](params as ReasonParams[R]);
}

function placeInFile({ row, column, value }: Problem): string {
  const parts = [row && `row ${row}`, column && `column "${column}"`, value && `value ${JSON.stringify(value)}`];
  return parts.filter(Boolean).join(", ");
}

const MAX_SENTENCES = 5;

export function inEnglish(problems: readonly Problem[]): string {
  const sentences = problems.slice(0, MAX_SENTENCES).map((problem) => {
    const { index, rowId, field } = problem;
    const place = [index === undefined ? "" : `[${index}]`, rowId === undefined ? "" : `row "${rowId}"`, field ?? ""];
    const prefix = placeInFile(problem) || place.filter(Boolean).join(" ");
    return `${prefix && `${prefix}: `}${sentenceOf(problem as ProblemOf<Reason>)}`;
  });
  const more = problems.length - sentences.length;
  return [...sentences, ...(more > 0 ? [`(${more} more in details.)`] : [])].join(" ");
}
