import { GraphQLError, Kind } from "graphql";
import { Failure, STATUS_BY_CODE } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import type { PublicError } from "../errors/report-error.ts";

/** Marks an error that an extension threw for its caller to see. */
export class ExpectedError extends Error {
  readonly extensions: GraphQLError["extensions"];

  constructor({ message, extensions }: GraphQLError) {
    super(message);
    this.extensions = extensions;
  }
}

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

const EXPECTED = { String: "text", ID: "text", Int: "integer", Float: "number", Boolean: "boolean" } as const;

/** The input field that an inline value stands in. The parser keeps each token's neighbours. */
function inlineFieldOf({ nodes }: GraphQLError): string | undefined {
  const [node] = nodes ?? [];
  if (node?.kind === Kind.OBJECT_FIELD) return node.name.value;
  const colon = node?.loc?.startToken.prev;
  return colon?.kind === ":" ? colon.prev?.value : undefined;
}

/** graphql-js checks values against the schema before our own checks can, and says what is wrong only in words. */
function valueProblemOf(error: GraphQLError): Problem | undefined {
  const { message } = error;
  const unknown = /Field "(\w+)" is not defined by type/.exec(message)?.[1];
  if (unknown) return { field: unknown, reason: "unknown_field" };
  const scalar = /\b(String|ID|Int|Float|Boolean) cannot represent/.exec(message)?.[1] as
    keyof typeof EXPECTED | undefined;
  if (!scalar) return undefined;
  const field = / at "\w+\.(\w+)"; /.exec(message)?.[1] ?? inlineFieldOf(error);
  if (message.includes("32-bit")) return { field, reason: "integer_too_large" };
  return { field, reason: "wrong_type", params: { expected: EXPECTED[scalar] } };
}

/** An error of the GraphQL layer itself: the request does not parse, or does not fit the schema. */
function requestErrorOf(error: GraphQLError, report: (error: unknown) => PublicError): PublicError {
  const problem = valueProblemOf(error);
  if (problem) return report(new Failure("VALIDATION", [problem]));
  // Suggestions would spell out names that introspection hides.
  const message = error.message.replace(/ Did you mean [^]*$/, "");
  const field = /^Cannot query field "(\w+)"/.exec(message)?.[1];
  return {
    code: "BAD_REQUEST",
    message,
    details: [field ? { field, reason: "unknown_field" } : { reason: "invalid_query" }],
  };
}

/**
 * Any error as the contract has it. Once execution has begun, the status is 200 and the error has a path; a refusal
 * before that has its code's status, unless the client asked for plain `application/json`, where it is 200 too.
 */
export function contractError(
  thrown: unknown,
  requestId: string,
  report: (error: unknown) => PublicError,
): GraphQLError {
  const located = thrown instanceof GraphQLError ? thrown : undefined;
  const cause = causeOf(thrown);
  const { nodes, source, positions, path } = located ?? {};
  if (cause instanceof ExpectedError) {
    const extensions = { code: "BAD_REQUEST", ...cause.extensions, requestId };
    return new GraphQLError(cause.message, { nodes, source, positions, path, extensions });
  }
  const isRequestError = located && !located.path && cause instanceof GraphQLError;
  const { message, ...extensions } = isRequestError ? requestErrorOf(located, report) : report(cause);
  const refusal = isRequestError
    ? located.extensions.http
    : { status: STATUS_BY_CODE[extensions.code], spec: extensions.code !== "INTERNAL" };
  const http = path ? undefined : refusal;
  return new GraphQLError(message, {
    nodes,
    source,
    positions,
    path,
    extensions: { ...extensions, requestId, ...(http ? { http } : {}) },
  });
}
