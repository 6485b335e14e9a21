import { Trans, useLingui } from "@lingui/react/macro";
import { Link, Outlet } from "@tanstack/react-router";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useAccount } from "../../api/use-workspace.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import "./settings-layout.css";

export function SettingsLayout(): ReactNode {
  const { t } = useLingui();
  if (!useAccount().admin) return <EmptyState icon={Lock} heading="h1" title={t`Settings are for administrators`} />;
  return (
    <>
      <nav className="bar settings-tabs" data-edge="top" aria-label={t`Settings`}>
        <Link className="nav-link" to="/settings" activeOptions={{ exact: true }}>
          <Trans comment="The first page of the settings">General</Trans>
        </Link>
        <Link className="nav-link" to="/settings/collections">
          <Trans>Collections</Trans>
        </Link>
        <Link className="nav-link" to="/settings/users">
          <Trans>Users</Trans>
        </Link>
        <Link className="nav-link" to="/settings/roles">
          <Trans comment="Sets of permissions that users hold">Roles</Trans>
        </Link>
        <Link className="nav-link" to="/settings/api-keys">
          <Trans>API keys</Trans>
        </Link>
        <Link className="nav-link" to="/settings/webhooks">
          <Trans>Webhooks</Trans>
        </Link>
        <Link className="nav-link" to="/settings/flows">
          <Trans comment="Automations: a trigger and its steps">Flows</Trans>
        </Link>
      </nav>
      <Outlet />
    </>
  );
}
