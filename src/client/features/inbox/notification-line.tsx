import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { Check, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { resolveLabel } from "../../../domain/label.ts";
import type { Notification } from "../../../domain/wire/teamwork.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { IconButton } from "../../ui/icon-button.tsx";
import { Avatar } from "../presence/avatar.tsx";
import { TimeAgo } from "../presence/time-ago.tsx";
import { usePersonName } from "../presence/use-person-name.ts";
import "./notification-line.css";

export function NotificationLine({
  notification,
  onRead,
}: {
  notification: Notification;
  onRead: () => void;
}): ReactNode {
  const { t } = useLingui();
  const { locale, language } = useAdminLocale();
  const { kind, actor, row, text, createdAt, read } = notification;
  const headline = <Headline {...notification} />;

  return (
    <li className="notification deed" data-unread={!read || undefined}>
      {kind === "flow" ? (
        <span className="person-mark">
          <Zap />
        </span>
      ) : (
        <Avatar person={actor} />
      )}
      <div className="deed-heading">
        <p>
          {row ? (
            <Link
              to="/collections/$slug/$id"
              params={{ slug: row.collection, id: row.id }}
              hash={kind === "flow" ? undefined : "comments"}
              onClick={() => read || onRead()}
            >
              {headline}
            </Link>
          ) : (
            headline
          )}{" "}
          <TimeAgo at={createdAt} />
        </p>
        {!read && <IconButton icon={Check} label={t`Mark as read`} onPress={onRead} />}
      </div>
      <p className="deed-text" dir="auto">
        {resolveLabel(text, "", [locale, language])}
      </p>
    </li>
  );
}

function Headline({ kind, actor, row }: Notification): ReactNode {
  const name = usePersonName()(actor);
  if (!row) return <Trans>A flow sent you a message</Trans>;
  const title = (typeof row.title === "object" ? "" : String(row.title)) || row.id;
  if (kind === "mention")
    return (
      <Trans>
        <strong>{name}</strong> mentioned you on “{title}”
      </Trans>
    );
  if (kind === "reply")
    return (
      <Trans>
        <strong>{name}</strong> commented on “{title}”
      </Trans>
    );
  return <Trans>A flow sent you a message about “{title}”</Trans>;
}
