import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import Bowser from "bowser";
import { Monitor, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import type { Session } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Section } from "../../../ui/section.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { AccessLine } from "../access-line.tsx";
import { Loaded } from "../loaded.tsx";
import { sessionsQuery } from "../queries.ts";
import { useAccessChange } from "../use-access-change.ts";

/** One user's sessions, listed at `path`. */
export function SessionsSection({ path }: { path: string }): ReactNode {
  const { t } = useLingui();
  const sessions = useQuery(sessionsQuery(path));
  const ending = useAccessChange(
    () => rest("DELETE", path),
    () => showToast(t`Sessions ended`),
  );
  const endAll = sessions.data?.some(({ current }) => !current) && (
    <Button onPress={ending.submit} isPending={ending.isPending}>
      {sessions.data.some(({ current }) => current) ? t`End all other sessions` : t`End all sessions`}
    </Button>
  );
  return (
    <Section title={t({ message: "Sessions", comment: "The browsers in which a user is signed in" })} actions={endAll}>
      <FailureNotice error={ending.failure} />
      <Loaded query={sessions}>
        {(all) =>
          all.length === 0 ? (
            <p className="muted">{t`Not signed in anywhere.`}</p>
          ) : (
            <ul className="boxed-list">
              {all.map((session) => (
                <SessionLine key={session.id} session={session} path={`${path}/${session.id}`} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}

function SessionLine({ session, path }: { session: Session; path: string }): ReactNode {
  const { t } = useLingui();
  const time = useFormats().timestamp(session.createdAt);
  const agent = session.userAgent ? Bowser.parse(session.userAgent) : undefined;
  const browser = agent?.browser.name;
  const system = agent?.os.name;
  const ending = useAccessChange(
    () => rest("DELETE", path),
    () => showToast(t`Session ended`),
  );
  return (
    <li>
      <div className="boxed-line">
        <AccessLine
          icon={agent?.platform.type === "mobile" ? Smartphone : Monitor}
          name={
            browser && system
              ? t({ message: `${browser} on ${system}`, comment: "As in: Firefox on Linux" })
              : t`Unknown browser`
          }
          details={[
            t`Signed in: ${time}`,
            session.ipAddress && (
              <code key="address" dir="ltr">
                {session.ipAddress}
              </code>
            ),
          ]}
        >
          {session.current ? (
            <Badge>{t`This browser`}</Badge>
          ) : (
            <Button variant="quiet" onPress={ending.submit} isPending={ending.isPending}>
              <Trans>End session</Trans>
            </Button>
          )}
        </AccessLine>
      </div>
      <FailureNotice error={ending.failure} />
    </li>
  );
}
