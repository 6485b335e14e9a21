import type { ReactNode } from "react";
import { useDocumentTitle } from "./use-document-title.ts";

interface PageProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A scrolling column of reading width, for settings and the like. */
export function Page({ title, description, actions, children }: PageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <div className="page">
      <div className="page-column">
        <div className="heading-row">
          <div>
            <h1>
              <bdi>{title}</bdi>
            </h1>
            {description && <p className="muted">{description}</p>}
          </div>
          {actions && <div className="cluster">{actions}</div>}
        </div>
        {children}
      </div>
    </div>
  );
}
