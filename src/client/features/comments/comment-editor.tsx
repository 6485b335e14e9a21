import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from "react";
import type { CommentInput } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";
import { Button } from "../../ui/button.tsx";
import "../../ui/field.css";
import { Form } from "../../ui/form.tsx";
import "../../ui/popover.css";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { Avatar } from "../presence/avatar.tsx";
import { stillMentioned } from "./mentions.ts";
import type { CommentDraft } from "./use-comment-draft.ts";
import { useMentionPicker } from "./use-mention-picker.ts";

interface CommentEditorProps {
  /** The row's, below `/api`. */
  path: string;
  /** The comment that is being edited. */
  commentId?: string;
  draft: CommentDraft;
  /** Undefined once it is saved or given up. */
  onChange: (draft: CommentDraft | undefined) => void;
  onSaved: () => Promise<unknown>;
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}

export function CommentEditor({ path, commentId, draft, onChange, onSaved }: CommentEditorProps): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const { people, active, pick, setCaret, takesKey } = useMentionPicker(path, input, draft, onChange);
  useEffect(() => {
    if (commentId) input.current?.focus();
  }, [commentId]);

  const saving = useMutation({
    async mutationFn({ body, mentions }: CommentDraft) {
      const comment: CommentInput = { body, mentions: stillMentioned(body, mentions).map((person) => person.id) };
      await (commentId
        ? rest("PATCH", `${path}/comments/${commentId}`, comment)
        : rest("POST", `${path}/comments`, comment));
      await onSaved();
      onChange(undefined);
    },
  });

  function submit(): void {
    if (draft.body.trim() === "") input.current?.focus();
    else if (!saving.isPending) saving.mutate(draft);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.metaKey || event.ctrlKey)) submit();
    else if (!takesKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <Form className="comment-editor" onSubmit={submit}>
      <FailureNotice error={saving.error} />
      <div className="comment-input">
        <textarea
          ref={input}
          className="control"
          dir={draft.body ? "auto" : undefined}
          aria-label={commentId ? t`Edit comment` : t`Write a comment`}
          aria-describedby={`${id}-hint`}
          aria-autocomplete="list"
          aria-controls={active && id}
          aria-activedescendant={active && `${id}-${active.id}`}
          placeholder={t`Write a comment`}
          readOnly={saving.isPending}
          value={draft.body}
          onChange={({ target }) => {
            onChange({ ...draft, body: target.value });
            setCaret(target.selectionEnd);
          }}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionEnd)}
          onBlur={() => setCaret(undefined)}
          onKeyDown={onKeyDown}
        />
        {/* oxlint-disable jsx-a11y/prefer-tag-over-role -- Focus stays in the text, which a select cannot offer. */}
        {active && (
          <div id={id} className="popover options" role="listbox" aria-label={t`People to mention`}>
            {people.map((person) => (
              <div
                key={person.id}
                ref={person === active ? scrollIntoView : undefined}
                id={`${id}-${person.id}`}
                className="option"
                role="option"
                tabIndex={-1}
                aria-selected={person === active}
                data-focused={person === active || undefined}
                onMouseDown={(event) => {
                  event.preventDefault();
                  pick(person);
                }}
              >
                <Avatar person={person} />
                <bdi className="truncate">{person.name}</bdi>
              </div>
            ))}
          </div>
        )}
        {/* oxlint-enable jsx-a11y/prefer-tag-over-role */}
      </div>
      <div className="cluster">
        <span id={`${id}-hint`} className="field-description">
          <Trans>Type @ to mention someone.</Trans>
        </span>
        {commentId && (
          <Button onPress={() => onChange(undefined)}>
            <Trans>Cancel</Trans>
          </Button>
        )}
        <Button type="submit" variant="primary" isPending={saving.isPending}>
          {commentId ? <Trans>Save</Trans> : <Trans comment="Button that posts a comment">Send</Trans>}
        </Button>
      </div>
    </Form>
  );
}
