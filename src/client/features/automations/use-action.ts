import { useMutation, useQueryClient } from "@tanstack/react-query";
import { rest } from "../../api/rest.ts";

interface Action {
  run: () => void;
  isPending: boolean;
  error: unknown;
}

/** A `POST` below `/webhooks` or `/flows`, after which everything shown of that kind is read again. */
export function useAction<Data>(path: string, onDone?: (data: Data) => void): Action {
  const queryClient = useQueryClient();
  const { mutate, isPending, error } = useMutation({
    async mutationFn() {
      const data = await rest<Data>("POST", path, {});
      await queryClient.invalidateQueries({ queryKey: [path.split("/")[1]] });
      onDone?.(data);
    },
  });
  return { run: () => mutate(), isPending, error };
}
