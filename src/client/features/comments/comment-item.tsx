import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Comment } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";
import { useDraftKey } from "../../api/use-draft-key.ts";
import { useAccount } from "../../api/use-workspace.ts";
import { ActionMenu, type MenuAction } from "../../ui/action-menu.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { Avatar } from "../presence/avatar.tsx";
import { TimeAgo } from "../presence/time-ago.tsx";
import { usePersonName } from "../presence/use-person-name.ts";
import { CommentEditor } from "./comment-editor.tsx";
import { splitMentions } from "./mentions.ts";
import { useCommentDraft } from "./use-comment-draft.ts";

interface CommentItemProps {
  path: string;
  comment: Comment;
  onChanged: () => Promise<unknown>;
}

export function CommentItem({ path, comment, onChanged }: CommentItemProps): ReactNode {
  const { t } = useLingui();
  const account = useAccount();
  const nameOf = usePersonName();
  const { id, author, body, mentions, createdAt, editedAt } = comment;
  const [draft, setDraft] = useCommentDraft(useDraftKey("comment", id));
  const [isAsking, setAsking] = useState(false);
  const deletion = useMutation({ mutationFn: () => rest("DELETE", `${path}/comments/${id}`), onSuccess: onChanged });

  const edit: MenuAction = { label: t`Edit comment`, icon: Pencil, onAction: () => setDraft({ body, mentions }) };
  const remove: MenuAction = {
    label: t`Delete comment`,
    icon: Trash2,
    destructive: true,
    onAction: () => setAsking(true),
  };
  const isOwn = author?.id === account.id;

  return (
    <li className="deed">
      <Avatar person={author} />
      <div className="deed-heading">
        <p>
          <strong>
            <bdi>{nameOf(author)}</bdi>
          </strong>{" "}
          <TimeAgo at={createdAt} />{" "}
          {editedAt && (
            <span className="field-description">
              <Trans comment="Beside a comment that was changed after it was sent">(edited)</Trans>
            </span>
          )}
        </p>
        {(isOwn || account.admin) && (
          <ActionMenu label={t`Comment actions`} actions={isOwn ? [edit, remove] : [remove]} />
        )}
      </div>
      {draft ? (
        <CommentEditor path={path} commentId={id} draft={draft} onChange={setDraft} onSaved={onChanged} />
      ) : (
        <p className="deed-text" dir="auto">
          {splitMentions(body, mentions).map(({ text, person }, index) =>
            person ? (
              <bdi key={index} className="mention">
                {text}
              </bdi>
            ) : (
              text
            ),
          )}
        </p>
      )}
      {isAsking && (
        <ConfirmDialog
          title={t`Delete this comment?`}
          confirmLabel={t`Delete comment`}
          isPending={deletion.isPending}
          onConfirm={() => deletion.mutate()}
          onClose={() => setAsking(false)}
        >
          <p>
            <Trans>The comment will be deleted for everyone. This can’t be undone.</Trans>
          </p>
          <FailureNotice error={deletion.error} />
        </ConfirmDialog>
      )}
    </li>
  );
}
