import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import "./access.css";

interface AccessLineProps {
  icon: LucideIcon;
  name: ReactNode;
  /** Shown under the name, more quietly. Those that are absent are skipped. */
  details: ReactNode[];
  children?: ReactNode;
}

/** The inside of a `boxed-line` that stands for a user, a role, a rule, a key or a session. */
export function AccessLine({ icon: Icon, name, details, children }: AccessLineProps): ReactNode {
  return (
    <>
      <Icon />
      <div className="access-line-text">
        <div className="access-line-name">{name}</div>
        <div className="access-line-details muted">
          {details.map((detail, index) => detail && <span key={index}>{detail}</span>)}
        </div>
      </div>
      {children && <div className="access-line-end cluster">{children}</div>}
    </>
  );
}
