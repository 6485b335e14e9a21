import type { Problem } from "./problem.ts";

export const STATUS_BY_CODE = {
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_LARGE: 413,
  VALIDATION: 422,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof STATUS_BY_CODE;

/** An expected refusal. It holds data only, so that each side can word it. */
export class Failure extends Error {
  readonly code: ErrorCode;
  readonly details: readonly Problem[];

  constructor(code: ErrorCode, details: readonly Problem[]) {
    super(details.map(({ field, reason }) => (field ? `${field}: ${reason}` : reason)).join(", "));
    this.name = "Failure";
    this.code = code;
    this.details = details;
  }
}

type Fail = (...details: Problem[]) => Failure;

function failWith(code: ErrorCode): Fail {
  return (...details) => new Failure(code, details);
}

export const badRequest: Fail = failWith("BAD_REQUEST");
export const unauthenticated: Fail = failWith("UNAUTHENTICATED");
export const forbidden: Fail = failWith("FORBIDDEN");
export const notFound: Fail = failWith("NOT_FOUND");
export const conflict: Fail = failWith("CONFLICT");
export const tooLarge: Fail = failWith("TOO_LARGE");
export const invalid: Fail = failWith("VALIDATION");

/** Whether an attempt gets through without a refusal. */
export function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
