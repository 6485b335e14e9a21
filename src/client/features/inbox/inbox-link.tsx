import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Inbox } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { announce } from "../../ui/announce.ts";
import { inboxQuery } from "./inbox-query.ts";
import "./inbox-link.css";

export function InboxLink(): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { data } = useQuery(inboxQuery);
  const count = data?.filter(({ read }) => !read).length ?? 0;
  const unread = t({ message: plural(count, { one: "# unread notification", other: "# unread notifications" }) });

  const known = useRef(Infinity);
  useEffect(() => {
    if (count > known.current) announce(unread);
    if (data) known.current = count;
  }, [data, count, unread]);

  return (
    <Link className="nav-link" to="/inbox">
      <Inbox />
      <Trans comment="The page of a person’s notifications">Inbox</Trans>
      {count > 0 && (
        <span className="unread-count push-end">
          <span aria-hidden>{formats.number(count)}</span>
          <span className="visually-hidden">{unread}</span>
        </span>
      )}
    </Link>
  );
}
