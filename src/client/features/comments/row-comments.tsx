import { Trans, useLingui } from "@lingui/react/macro";
import type { UseQueryResult } from "@tanstack/react-query";
import { MessageSquare } from "lucide-react";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { Comment } from "../../../domain/wire/teamwork.ts";
import { rowPath } from "../../api/rest.ts";
import { useDraftKey } from "../../api/use-draft-key.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loading } from "../../ui/loading.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { CommentEditor } from "./comment-editor.tsx";
import { CommentItem } from "./comment-item.tsx";
import "./comments.css";
import { type CommentDraft, useCommentDraft } from "./use-comment-draft.ts";

const EMPTY: CommentDraft = { body: "", mentions: [] };

interface RowCommentsProps {
  collection: CollectionView;
  id: string;
  comments: UseQueryResult<Comment[]>;
}

export function RowComments({ collection, id, comments: { data, error, refetch } }: RowCommentsProps): ReactNode {
  const { t } = useLingui();
  const path = rowPath(collection.slug, id);
  const [draft = EMPTY, setDraft] = useCommentDraft(useDraftKey("comment", collection.id, id));

  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, and may hold nothing to focus. */}
      <div className="comments" tabIndex={0}>
        <div className="stack">
          {!data && !error && <Loading />}
          {data?.length === 0 && (
            <EmptyState icon={MessageSquare} title={t`No comments yet`}>
              <Trans>Everyone who can see this row can read its comments.</Trans>
            </EmptyState>
          )}
          {data && (
            <ol className="stack" aria-live="polite" aria-relevant="additions">
              {data.map((comment) => (
                <CommentItem key={comment.id} path={path} comment={comment} onChanged={refetch} />
              ))}
            </ol>
          )}
          <FailureNotice error={error} onRetry={() => void refetch()} />
        </div>
      </div>
      <CommentEditor path={path} draft={draft} onChange={setDraft} onSaved={refetch} />
    </>
  );
}
