import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { useAccount } from "../../api/use-workspace.ts";
import { Page } from "../../ui/page.tsx";
import { SessionsSection } from "../access/sessions/sessions-section.tsx";
import { KeysSection } from "./keys-section.tsx";
import { PasswordSection } from "./password-section.tsx";
import { PreferencesSection } from "./preferences-section.tsx";
import { ProfileSection } from "./profile-section.tsx";

export function AccountScreen(): ReactNode {
  const { t } = useLingui();
  return (
    <Page title={t`Account`} description={<bdi>{useAccount().email}</bdi>}>
      <PreferencesSection />
      <ProfileSection />
      <PasswordSection />
      <KeysSection />
      <SessionsSection path="/account/sessions" />
    </Page>
  );
}
