import { useMutation, useQueryClient } from "@tanstack/react-query";
import { rest } from "../../api/rest.ts";
import { requireFilled } from "../failures/require-filled.ts";

interface SignIn {
  submit: (credentials: { email: string; password: string }) => void;
  isPending: boolean;
  failure: Error | null;
}

export function useSignIn(onSignedIn?: () => Promise<void>): SignIn {
  const queryClient = useQueryClient();
  const { mutate, isPending, error } = useMutation({
    async mutationFn({ email, password }: Parameters<SignIn["submit"]>[0]) {
      const credentials = { email: email.trim(), password };
      requireFilled(credentials);
      await rest("POST", "/auth/sign-in/email", credentials);
      await queryClient.invalidateQueries();
      await onSignedIn?.();
    },
  });
  return { submit: mutate, isPending, failure: error };
}
