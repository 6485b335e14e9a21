import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** `h1` where it is all that a page shows. */
  heading?: "h1" | "h2";
  isError?: boolean;
  /** What to do next. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({
  icon: Icon,
  title,
  heading: Heading = "h2",
  isError,
  actions,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <span className="icon-tile" data-error={isError}>
        <Icon />
      </span>
      <Heading>{title}</Heading>
      {children && <p className="muted">{children}</p>}
      {actions && <div className="cluster">{actions}</div>}
    </div>
  );
}
