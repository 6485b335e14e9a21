import { useMutation, useQuery } from "@tanstack/react-query";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { FlowButton, RunProgress, RunStatus } from "../../../domain/wire/flows.ts";
import { rest } from "../../api/rest.ts";

/** Before each look at a run that has not ended: about a quarter of a minute in all. */
const WAITS_MS = [100, 200, 400, 800, 1500, 3000, 3000, 3000, 3000];

/** The buttons that the user may press on a row. A button's filter goes by the row, so each change asks again. */
export function useFlowButtons({ slug }: CollectionView, rowId: string, updatedAt: string): FlowButton[] {
  const { data } = useQuery({
    queryKey: ["flow-buttons", slug, rowId, updatedAt],
    queryFn: () => rest<FlowButton[]>("GET", `/flow-buttons/${slug}/${encodeURIComponent(rowId)}`),
    placeholderData: (former, query) => (query?.queryKey[2] === rowId ? former : undefined),
    gcTime: 0,
  });
  return data ?? [];
}

interface Press {
  press: () => void;
  isPending: boolean;
  error: unknown;
}

/** Starts a run and follows it. `onEnd` is called even if the run's own write has taken the button away. */
export function usePress(flowId: string, rowId: string, onEnd: (status: RunStatus) => void): Press {
  const { mutate, isPending, error } = useMutation({
    async mutationFn() {
      const path = `/flows/${flowId}/runs`;
      let run = await rest<RunProgress>("POST", path, { rowId });
      for (const ms of WAITS_MS) {
        if (run.status !== "pending") break;
        await new Promise((resolve) => setTimeout(resolve, ms));
        run = await rest<RunProgress>("GET", `${path}/${run.id}`);
      }
      onEnd(run.status);
    },
  });
  return { press: () => mutate(), isPending, error };
}
