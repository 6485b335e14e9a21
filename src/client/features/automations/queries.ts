import { queryOptions } from "@tanstack/react-query";
import type { Flow } from "../../../domain/wire/flows.ts";
import type { Webhook } from "../../../domain/wire/webhooks.ts";
import { rest } from "../../api/rest.ts";

/** Deliveries and runs are not in the change feed, so an open screen asks again. */
export const WHILE_OPEN = { staleTime: 0, refetchInterval: 2000 };

export const webhooksQuery = queryOptions({
  queryKey: ["webhooks"],
  queryFn: () => rest<Webhook[]>("GET", "/webhooks"),
  ...WHILE_OPEN,
});

export const flowsQuery = queryOptions({
  queryKey: ["flows"],
  queryFn: () => rest<Flow[]>("GET", "/flows"),
  ...WHILE_OPEN,
});
