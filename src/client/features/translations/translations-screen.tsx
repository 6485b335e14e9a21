import type { ReactNode } from "react";

export function TranslationsScreen(): ReactNode {
  return null;
}
