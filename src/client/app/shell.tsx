import { Trans, useLingui } from "@lingui/react/macro";
import { Link, Outlet, useRouter } from "@tanstack/react-router";
import { Menu, X } from "lucide-react";
import { type ReactNode, Suspense, useEffect, useState } from "react";
import { useAccount } from "../api/use-workspace.ts";
import { useSignOut } from "../features/auth/use-sign-out.ts";
import { ConnectionNotices } from "../features/failures/connection-notices.tsx";
import { RetryNotice } from "../features/failures/failure-sentence.tsx";
import { LanguageNotice } from "../features/failures/language-notice.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { lazyComponent } from "../ui/lazy-component.tsx";
import { Logo } from "../ui/logo.tsx";
import { Toasts } from "../ui/toasts.tsx";
import { LiveIndicator } from "./live-indicator.tsx";
import { Navigation } from "./navigation.tsx";
import "./shell.css";
import { useSession } from "./use-session.ts";

const SessionEndedDialog = lazyComponent(
  async () => (await import("../features/auth/session-ended-dialog.tsx")).SessionEndedDialog,
);

/** The frame around every screen of someone who is signed in. */
export function Shell(): ReactNode {
  const { t } = useLingui();
  const router = useRouter();
  const { email } = useAccount();
  const { hasEnded, isSomeoneElse, liveStatus } = useSession();
  const { signOut, isLeaving, failure } = useSignOut();

  // Only a narrow screen folds the navigation away.
  const [isMenuOpen, setMenuOpen] = useState(false);
  useEffect(() => router.subscribe("onBeforeNavigate", () => setMenuOpen(false)), [router]);

  // With the screen gone, nothing that one person typed can be saved in the name of another.
  if (isSomeoneElse) return null;

  return (
    <div className="shell" data-menu-open={isMenuOpen || undefined}>
      <a className="button skip-link" data-variant="primary" href="#content">
        <Trans>Skip to content</Trans>
      </a>
      <header className="shell-header">
        <Link to="/">
          <Logo />
        </Link>
        <LiveIndicator status={liveStatus} />
        <IconButton
          className="menu-toggle"
          icon={isMenuOpen ? X : Menu}
          label={t({ message: "Menu", comment: "Button that shows the navigation on a phone" })}
          aria-expanded={isMenuOpen}
          onPress={() => setMenuOpen(!isMenuOpen)}
        />
      </header>
      <Navigation onSignOut={signOut} />
      <main id="content" tabIndex={-1}>
        <LanguageNotice />
        <ConnectionNotices status={liveStatus} />
        <RetryNotice error={failure} onRetry={signOut} />
        <Outlet />
        <Toasts />
      </main>
      <Suspense>{hasEnded && !isLeaving && <SessionEndedDialog email={email} />}</Suspense>
    </div>
  );
}
