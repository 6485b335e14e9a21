import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useClient } from "urql";
import type { Row } from "../../../../domain/collection.ts";
import { notFound } from "../../../../domain/errors/failure.ts";
import type { RowAccess } from "../../../../domain/wire/access.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { fromGraphqlError } from "../../../api/graphql-client.ts";
import { rest, rowPath } from "../../../api/rest.ts";
import { useGraphqlMutation } from "../../../api/use-graphql-mutation.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useAccount } from "../../../api/use-workspace.ts";
import { announce } from "../../../ui/announce.ts";
import type { RowServer } from "./save-merging.ts";
import { useFormDocuments } from "./use-form-documents.ts";

interface LiveRow {
  /** The newest version seen. It outlasts the row itself, so that an open form keeps what was typed. */
  row: Row | undefined;
  access: RowAccess | undefined;
  /** It does not exist, or no longer does, for this caller. */
  isGone: boolean;
  error: Error | undefined;
  retry: () => void;
  /** `row` follows what these return, without waiting for the feed. */
  server: RowServer;
}

/** Tells a screen reader when the open row changes, other than by this form's own save. */
function useChangeAnnouncement(updatedAt: string | undefined, isOwn: () => boolean): void {
  const { t } = useLingui();
  const known = useRef(updatedAt);
  const tell = useEffectEvent(() => isOwn() || announce(t`This row has just been changed.`));
  useEffect(() => {
    if (known.current !== undefined && known.current !== updatedAt) tell();
    known.current = updatedAt;
  }, [updatedAt]);
}

export function useRow(collection: CollectionView, id: string): LiveRow {
  const { admin } = useAccount();
  const client = useClient();
  const documents = useFormDocuments(collection);
  const update = useGraphqlMutation<{ row: Row }>(documents.update);
  const query = useLiveQuery<{ row: Row | null }>(documents.read, { id });
  const read = query.data?.row;

  const [lastRead, setLastRead] = useState<Row>();
  if (read && read !== lastRead) setLastRead(read);
  const [answered, setAnswered] = useState<Row>();
  const row = answered && lastRead && answered.updatedAt > lastRead.updatedAt ? answered : lastRead;

  const isWriting = useRef(false);
  useChangeAnnouncement(row?.updatedAt, () => isWriting.current || row?.updatedAt === answered?.updatedAt);

  // A rule's condition can depend on the row's values, so each version has its own verdict.
  const verdict = useQuery({
    queryKey: ["row-access", collection.slug, id, row?.updatedAt],
    queryFn: () => rest<RowAccess>("GET", `${rowPath(collection.slug, id)}/access`),
    enabled: !admin && Boolean(read),
  });
  const [lastVerdict, setLastVerdict] = useState<RowAccess>();
  if (verdict.data && verdict.data !== lastVerdict) setLastVerdict(verdict.data);
  const everyField = collection.fields.map(({ name }) => name);

  const server: RowServer = {
    async write(data, expectedUpdatedAt) {
      isWriting.current = true;
      const saved = await update({ id, data, expectedUpdatedAt }).finally(() => (isWriting.current = false));
      setAnswered(saved.row);
      return saved.row;
    },
    async read() {
      const context = { requestPolicy: "network-only" } as const;
      const { data, error } = await client.query<{ row: Row | null }>(documents.reread, { id }, context).toPromise();
      if (error) throw fromGraphqlError(error);
      if (!data?.row) throw notFound({ reason: "row_not_found" });
      setAnswered(data.row);
      return data.row;
    },
  };

  return {
    row,
    access: admin ? { read: everyField, update: everyField, delete: true } : lastVerdict,
    isGone: read === null,
    error: query.error ?? verdict.error ?? undefined,
    retry: () => (verdict.error && !query.error ? void verdict.refetch() : query.retry()),
    server,
  };
}
