import type { ReactNode } from "react";
import { Logo } from "../../ui/logo.tsx";
import { useDocumentTitle } from "../../ui/use-document-title.ts";
import { LanguageNotice } from "../failures/language-notice.tsx";
import "./auth-page.css";

interface AuthPageProps {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function AuthPage({ title, description, children }: AuthPageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <main className="auth-page">
      <Logo />
      <div className="auth-card stack">
        <LanguageNotice />
        <div>
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
