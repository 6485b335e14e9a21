import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Row } from "../../../../domain/collection.ts";
import type { RowAccess } from "../../../../domain/wire/access.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { rest } from "../../../api/rest.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useAccount } from "../../../api/use-workspace.ts";
import { useRowDocuments } from "../use-row-documents.ts";

interface LiveRow {
  /** The newest version seen. It outlasts the row itself, so that an open form keeps what was typed. */
  row: Row | undefined;
  access: RowAccess | undefined;
  /** It does not exist, or no longer does, for this caller. */
  isGone: boolean;
  error: Error | undefined;
  retry: () => void;
  /** Takes the row that a save returned, which the feed has yet to announce. */
  accept: (row: Row) => void;
}

export function useRow(collection: CollectionView, id: string): LiveRow {
  const { admin } = useAccount();
  const query = useLiveQuery<{ row: Row | null }>(useRowDocuments(collection).single, { id });
  const read = query.data?.row;

  const [lastRead, setLastRead] = useState<Row>();
  if (read && read !== lastRead) setLastRead(read);
  const [saved, setSaved] = useState<Row>();
  const row = saved && lastRead && saved.updatedAt > lastRead.updatedAt ? saved : lastRead;

  // A rule's condition can depend on the row's values, so each version has its own verdict.
  const verdict = useQuery({
    queryKey: ["row-access", collection.slug, id, row?.updatedAt],
    queryFn: () => rest<RowAccess>("GET", `/items/${collection.slug}/${encodeURIComponent(id)}/access`),
    enabled: !admin && Boolean(read),
  });
  const [lastVerdict, setLastVerdict] = useState<RowAccess>();
  if (verdict.data && verdict.data !== lastVerdict) setLastVerdict(verdict.data);
  const everyField = collection.fields.map(({ name }) => name);

  return {
    row,
    access: admin ? { read: everyField, update: everyField, delete: true } : lastVerdict,
    isGone: read === null,
    error: query.error ?? verdict.error ?? undefined,
    retry: () => (query.error ? query.retry() : void verdict.refetch()),
    accept: setSaved,
  };
}
