import { useLingui } from "@lingui/react/macro";
import { type LinkProps, useNavigate } from "@tanstack/react-router";
import { CircleUser, House, Inbox, KeyRound, Languages, type LucideIcon, Settings, Shield } from "lucide-react";
import { SquareTerminal, Table2, Users, Webhook, Workflow } from "lucide-react";
import { useAccount } from "../../api/use-workspace.ts";
import type { Command } from "./command.ts";

/** The pages that the user may see. */
export function usePageCommands(): Command[] {
  const { t } = useLingui();
  const navigate = useNavigate();
  const { admin } = useAccount();
  const settings = t`Settings`;

  function page(to: NonNullable<LinkProps["to"]>, icon: LucideIcon, label: string): Command {
    return { id: to, icon, label, run: () => navigate({ to }) };
  }

  const forAdmins = [
    page("/translations", Languages, t`Translations`),
    page("/settings", Settings, settings),
    ...[
      page("/settings/collections", Table2, t`Collections`),
      page("/settings/users", Users, t`Users`),
      page("/settings/roles", Shield, t`Roles`),
      page("/settings/api-keys", KeyRound, t`API keys`),
      page("/settings/webhooks", Webhook, t`Webhooks`),
      page("/settings/flows", Workflow, t`Flows`),
    ].map((command) => ({ ...command, detail: settings })),
  ];
  return [
    page("/", House, t`Home`),
    page("/inbox", Inbox, t`Inbox`),
    page("/account", CircleUser, t`Account`),
    ...(admin ? forAdmins : []),
    {
      id: "graphiql",
      icon: SquareTerminal,
      label: t`GraphQL explorer`,
      run: () => open("/api/graphql", "_blank", "noreferrer"),
    },
  ];
}
