import { useDraftKey } from "../../../api/use-draft-key.ts";
import { useRouteCollection } from "../../collections/route-collection.tsx";

/** Names this person's draft of a row, of a copy of one, or of a new one. It outlives a rename of the collection. */
export function useRowDraftKey(kind: "edit" | "new", id = ""): string {
  return useDraftKey(kind, useRouteCollection().id, id);
}
