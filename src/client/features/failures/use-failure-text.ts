import { useLingui } from "@lingui/react/macro";
import { useQueryClient } from "@tanstack/react-query";
import { Failure } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { collectionsQuery } from "../../api/queries.ts";
import { Unreachable } from "../../api/rest.ts";
import { describeProblem, type ProblemWording } from "../../i18n/describe-problem.ts";
import { useLabels } from "../collections/use-labels.ts";

export interface FailureText {
  /** The sentence to show beside one input. */
  at: (field: string) => string | undefined;
  /** Whatever is not shown beside one of these inputs. */
  besides: (fields: readonly string[]) => string | undefined;
  describe: (problem: Problem) => string;
}

export function problemsOf(error: unknown): readonly Problem[] {
  if (!error) return [];
  return error instanceof Failure && error.details.length > 0 ? error.details : [{ reason: "unexpected" }];
}

/** Words an error in the user's language. It is kept as data until now, so that it follows a switch. */
export function useFailureText(error: unknown, own?: ProblemWording["sentences"]): FailureText {
  return useFailureWording(own)(error);
}

/** For a failure that is told once, in a toast. */
export function useDescribeFailure(): (error: unknown) => string {
  const word = useFailureWording();
  return (error) => word(error).besides([]) ?? "";
}

function useFailureWording(own?: ProblemWording["sentences"]): (error: unknown) => FailureText {
  const { t } = useLingui();
  const labels = useLabels();
  const queryClient = useQueryClient();

  function collectionLabel(slug: string): string | undefined {
    const collection = queryClient.getQueryData(collectionsQuery.queryKey)?.find((each) => each.slug === slug);
    return collection && labels.collection(collection);
  }

  const describe = (problem: Problem): string => describeProblem(problem, { collectionLabel, sentences: own });
  const sentences = (some: Problem[]): string | undefined => [...new Set(some.map(describe))].join(" ") || undefined;

  return (error) => ({
    describe,
    at: (name) => sentences(problemsOf(error).filter(({ field }) => field === name)),
    besides: (names) =>
      error instanceof Unreachable
        ? t`The server can’t be reached. Check your connection and try again.`
        : sentences(problemsOf(error).filter(({ field }) => field === undefined || !names.includes(field))),
  });
}
