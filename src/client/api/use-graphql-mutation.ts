import { type AnyVariables, useClient } from "urql";
import { fromGraphqlError } from "./graphql-client.ts";

/** Runs a mutation and gives its data. It fails as a REST call would. */
export function useGraphqlMutation<Data>(document: string): (variables: AnyVariables) => Promise<Data> {
  const client = useClient();
  return async (variables) => {
    const { data, error } = await client.mutation<Data>(document, variables);
    if (error) throw fromGraphqlError(error);
    return data as Data;
  };
}
