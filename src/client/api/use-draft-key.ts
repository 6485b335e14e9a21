import { useState } from "react";
import { draftKey } from "./draft-store.ts";
import { useAccount } from "./use-workspace.ts";

/** Names a draft of the person who opened the screen. It stays theirs if someone else signs in from another tab. */
export function useDraftKey(...subject: string[]): string {
  const [userId] = useState(useAccount().id);
  return draftKey(userId, ...subject);
}
