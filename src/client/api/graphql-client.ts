import { Client, type CombinedError, fetchExchange, mapExchange } from "urql";
import { type ErrorCode, Failure } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { cacheExceptPages } from "./cache-except-pages.ts";
import type { LiveConnection } from "./live-connection.ts";
import { liveExchange, type RereadWorkspace } from "./live-exchange.ts";
import { Unreachable } from "./rest.ts";

/** A GraphQL error as the `Failure` or `Unreachable` that the same fault is over REST. */
export function fromGraphqlError(error: CombinedError): Error {
  const [first] = error.graphQLErrors;
  if (!first) return new Unreachable(error.message, { cause: error });
  const { code = "INTERNAL", details = [] } = first.extensions as { code?: ErrorCode; details?: Problem[] };
  return new Failure(code, details);
}

interface GraphqlClientOptions {
  live: LiveConnection;
  rereadWorkspace: RereadWorkspace;
  onError: (error: Error) => void;
}

export function createGraphqlClient({ live, rereadWorkspace, onError }: GraphqlClientOptions): Client {
  return new Client({
    url: "/api/graphql",
    // Searches stay out of access logs, and a wide collection cannot outgrow a URL.
    preferGetMethod: false,
    // Only what is on screen is kept live, so a cached answer is shown at once and then read again.
    requestPolicy: "cache-and-network",
    exchanges: [
      mapExchange({ onError: (error) => onError(fromGraphqlError(error)) }),
      cacheExceptPages,
      liveExchange(live, rereadWorkspace),
      fetchExchange,
    ],
  });
}
