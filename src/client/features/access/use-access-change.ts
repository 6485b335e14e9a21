import { useMutation, useQueryClient } from "@tanstack/react-query";
import { accountQuery } from "../../api/queries.ts";
import { ACCESS_KEY } from "./queries.ts";

export interface AccessChange {
  submit: () => void;
  isPending: boolean;
  failure: Error | null;
}

/** A change to users, roles, rules, keys or sessions. `onDone` runs once the screens show it. */
export function useAccessChange<Result>(send: () => Promise<Result>, onDone?: (result: Result) => void): AccessChange {
  const queryClient = useQueryClient();
  const { mutate, isPending, error } = useMutation({
    async mutationFn() {
      const result = await send();
      // Admins can change their own name and roles too.
      await queryClient.invalidateQueries(accountQuery);
      await queryClient.invalidateQueries({ queryKey: ACCESS_KEY });
      onDone?.(result);
    },
    // A result may hold a secret.
    gcTime: 0,
  });
  return { submit: () => (isPending ? undefined : mutate()), isPending, failure: error };
}
