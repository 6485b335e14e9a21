import type { ErrorCode } from "../errors/failure.ts";
import type { Problem } from "../errors/problem.ts";

export interface ErrorBody {
  error: { code: ErrorCode; message: string; details?: readonly Problem[] };
  requestId: string;
}

/** `GET /api/setup`. */
export interface SetupState {
  /** No account exists yet. */
  needed: boolean;
}
