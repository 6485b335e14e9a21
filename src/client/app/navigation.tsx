import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import {
  ArrowUpRight,
  CircleUser,
  House,
  Languages,
  LogOut,
  Plus,
  Settings,
  SquareTerminal,
  Table2,
} from "lucide-react";
import { type ReactNode, useId } from "react";
import { useAccount } from "../api/use-workspace.ts";
import { useSortedCollections } from "../features/collections/use-sorted-collections.ts";
import { InboxLink } from "../features/inbox/inbox-link.tsx";
import { PaletteButton } from "../features/palette/palette-button.tsx";

export function Navigation({ onSignOut }: { onSignOut: () => void }): ReactNode {
  const { t } = useLingui();
  const { admin } = useAccount();
  const collections = useSortedCollections();
  const headingId = useId();

  return (
    <nav
      className="navigation"
      aria-label={t({ message: "Main", comment: "Names the main navigation to screen readers" })}
    >
      <PaletteButton onSignOut={onSignOut} />
      <Link className="nav-link" to="/" activeOptions={{ exact: true }}>
        <House />
        <Trans comment="Link to the first page">Home</Trans>
      </Link>
      <InboxLink />
      <div className="navigation-collections">
        <p id={headingId} className="navigation-heading">
          <Trans>Collections</Trans>
        </p>
        <ul aria-labelledby={headingId}>
          {collections.map(({ collection: { id, slug }, label }) => (
            <li key={id}>
              <Link className="nav-link" to="/collections/$slug" params={{ slug }}>
                <Table2 />
                <bdi className="truncate">{label}</bdi>
              </Link>
            </li>
          ))}
        </ul>
        {admin && (
          <Link className="nav-link" data-action to="/settings/collections/-/new">
            <Plus />
            <Trans>New collection</Trans>
          </Link>
        )}
      </div>
      {admin && (
        <Link className="nav-link" to="/translations">
          <Languages />
          <Trans comment="Link to the page where the texts of the team’s own apps are translated">Translations</Trans>
        </Link>
      )}
      <a className="nav-link" href="/api/graphql" target="_blank" rel="noreferrer">
        <SquareTerminal />
        <Trans comment="Link to GraphiQL, where queries can be tried">GraphQL explorer</Trans>
        <ArrowUpRight className="push-end mirrored" />
      </a>
      {admin && (
        <Link className="nav-link" to="/settings">
          <Settings />
          <Trans>Settings</Trans>
        </Link>
      )}
      <Link className="nav-link" to="/account">
        <CircleUser />
        <Trans>Account</Trans>
      </Link>
      <button type="button" className="nav-link" onClick={onSignOut}>
        <LogOut className="mirrored" />
        <Trans>Sign out</Trans>
      </button>
    </nav>
  );
}
