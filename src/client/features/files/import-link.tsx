import type { ReactNode } from "react";

export function ImportLink(): ReactNode {
  return null;
}
