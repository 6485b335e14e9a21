import type { ReactNode } from "react";

export function Badge({ children }: { children: ReactNode }): ReactNode {
  return <bdi className="badge truncate">{children}</bdi>;
}
