import { queryOptions } from "@tanstack/react-query";
import type { Notification } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";

export const inboxQuery = queryOptions({
  queryKey: ["inbox"],
  queryFn: () => rest<Notification[]>("GET", "/inbox"),
  meta: { nudge: { topic: "inbox" } },
});
