import type { Logger } from "pino";
import { Failure } from "../../domain/errors/failure.ts";
import type { ErrorBody } from "../../domain/wire/responses.ts";
import type { Dialect } from "../db/dialect.ts";
import { codeOf, messageOf } from "../operator-error.ts";
import { inEnglish } from "./english.ts";

export type PublicError = ErrorBody["error"] & { originalError?: { message: string; stack?: string } };

/** Turns anything thrown into what a caller may be told, and logs what they are not told. */
export type ReportError = (error: unknown, requestId: string) => PublicError;

export function publicErrorOf({ code, details }: Failure): PublicError {
  return { code, message: inEnglish(details), details };
}

export function errorReporter(dialect: Dialect, log: Logger, development: boolean): ReportError {
  return (error, requestId) => {
    if (error instanceof Failure) return publicErrorOf(error);
    const trouble = /^E(NOSPC|DQUOT)$/.test(codeOf(error)) ? "full" : dialect.troubleOf(error);
    if (trouble) {
      log.warn({ requestId, cause: messageOf(error) }, "Storage is unavailable");
      const reason = trouble === "full" ? "storage_full" : "database_unavailable";
      return publicErrorOf(new Failure("UNAVAILABLE", [{ reason }]));
    }
    log.error({ requestId, err: error }, "Unexpected error");
    const masked = publicErrorOf(new Failure("INTERNAL", [{ reason: "unexpected" }]));
    if (!development) return masked;
    return { ...masked, originalError: { message: messageOf(error), stack: (error as Error | undefined)?.stack } };
  };
}
