import { type DocumentNode, parse, type Source, visit } from "graphql";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Config } from "../config.ts";

/** Inline values are cheap, but not free. */
const TOKENS_PER_FIELD = 50;

/** Validation takes time with the square of a document's fields, so their number is bounded before it starts. */
export function parseDocument(
  source: string | Source,
  limits: Pick<Config, "maxQueryFields" | "maxQueryDepth">,
): DocumentNode {
  const max = limits.maxQueryFields;
  let document: DocumentNode;
  try {
    document = parse(source, { maxTokens: max * TOKENS_PER_FIELD });
  } catch (error) {
    // The parser recurses, and runs out of stack on nesting far past any limit.
    if (error instanceof RangeError)
      throw badRequest({ reason: "query_too_deep", params: { max: limits.maxQueryDepth } });
    throw error;
  }
  let fields = 0;
  const count = (): void => {
    if (++fields > max) throw badRequest({ field: "query", reason: "too_many_values", params: { max } });
  };
  visit(document, { Field: count, FragmentSpread: count, InlineFragment: count });
  return document;
}
