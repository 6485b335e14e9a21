import type { ReactNode } from "react";
import { Notice } from "../../ui/notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { TRANSLATION_SENTENCES } from "./translation-sentences.ts";

export function ProblemNotice({ error, besides = [] }: { error: unknown; besides?: readonly string[] }): ReactNode {
  const text = useFailureText(error, TRANSLATION_SENTENCES).besides(besides);
  return text && <Notice tone="danger">{text}</Notice>;
}
