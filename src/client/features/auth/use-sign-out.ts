import { useMutation } from "@tanstack/react-query";
import { forgetDrafts } from "../../api/draft-store.ts";
import { isSignedOut } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";

interface SignOut {
  signOut: () => void;
  /** From the press until the page has gone. */
  isLeaving: boolean;
  failure: Error | null;
}

export function useSignOut(): SignOut {
  const { mutate, isPending, isSuccess, error } = useMutation({
    async mutationFn() {
      await rest("POST", "/auth/sign-out", {}).catch((failure: unknown) => {
        if (!isSignedOut(failure)) throw failure;
      });
      forgetDrafts();
      // A new page, so that no cache carries one person's rows over to the next.
      location.assign("/sign-in");
    },
  });
  return { signOut: () => mutate(), isLeaving: isPending || isSuccess, failure: error };
}
