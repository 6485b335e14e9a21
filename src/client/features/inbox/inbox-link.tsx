import type { ReactNode } from "react";

export function InboxLink(): ReactNode {
  return null;
}
