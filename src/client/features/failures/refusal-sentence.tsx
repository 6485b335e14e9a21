import type { ReactNode } from "react";
import { useFailureText } from "./use-failure-text.ts";

export function RefusalSentence({ error }: { error: unknown }): ReactNode {
  return useFailureText(error).besides([]);
}
