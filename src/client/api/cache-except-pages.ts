import { cacheExchange, type Exchange, type Operation, type OperationResult } from "urql";
import { empty, filter, merge, pipe, type Source } from "wonka";

function isFurtherPage({ kind, variables }: Operation): boolean {
  return kind !== "mutation" && (variables?.after ?? variables?.before ?? variables?.offset) !== undefined;
}

/** urql's cache never lets go of an answer, so the pages that someone scrolls through go around it. */
export const cacheExceptPages: Exchange = (input) => (operations) => {
  let results: Source<OperationResult> = empty;
  function forward(missed: Source<Operation>): Source<OperationResult> {
    results = input.forward(merge([missed, pipe(operations, filter(isFurtherPage))]));
    return filter<OperationResult>(({ operation }) => !isFurtherPage(operation))(results);
  }
  const cached = cacheExchange({ ...input, forward })(filter<Operation>((each) => !isFurtherPage(each))(operations));
  return merge([cached, filter<OperationResult>(({ operation }) => isFurtherPage(operation))(results)]);
};
