import { useState } from "react";
import { isRecord } from "../../../domain/collection.ts";
import type { Comment } from "../../../domain/wire/teamwork.ts";
import { readDraft, writeDraft } from "../../api/draft-store.ts";

export type CommentDraft = Pick<Comment, "body" | "mentions">;

function isCommentDraft(draft: unknown): draft is CommentDraft {
  return isRecord(draft) && typeof draft.body === "string" && Array.isArray(draft.mentions);
}

/** A comment that is not sent yet waits for the person's return, so leaving it need not ask. Undefined drops it. */
export function useCommentDraft(key: string): [CommentDraft | undefined, (draft: CommentDraft | undefined) => void] {
  const [draft, setDraft] = useState(() => {
    const stored = readDraft(key);
    return isCommentDraft(stored) ? stored : undefined;
  });
  function change(next: CommentDraft | undefined): void {
    writeDraft(key, next);
    setDraft(next);
  }
  return [draft, change];
}
