import { Trans, useLingui } from "@lingui/react/macro";
import { ChevronRight, ScrollText } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { RunStatus } from "../../../../domain/wire/flows.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Select } from "../../../ui/select.tsx";
import { Loaded } from "../loaded.tsx";
import { EVENT_NAMES } from "../row-events.tsx";
import { useCollectionChoices } from "../use-collection-choices.ts";
import { STATUSES, StatusMark } from "./status-mark.tsx";
import { useLog } from "./use-log.ts";
import "../automations.css";

export const TO_THE_SECOND: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "medium" };

interface LogListProps {
  path: string;
  statuses: readonly RunStatus[];
  /** What will fill the log. */
  whenEmpty: string;
  Details: (props: { path: string; onClose: () => void }) => ReactNode;
}

export function LogList({ path, statuses, whenEmpty, Details }: LogListProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { labelOf } = useCollectionChoices();
  const { query, lines, status, setStatus, older, newer } = useLog(path);
  const [openId, setOpenId] = useState<string>();
  const all = { id: "all", label: t({ message: "Any status", comment: "Filter of a log" }) } as const;

  const list = (
    <ul className="boxed-list">
      {lines.map((line) => (
        <li key={line.id}>
          <button type="button" className="boxed-line log-line" onClick={() => setOpenId(line.id)}>
            <span className="two-lines">
              <span>
                {line.collection && (
                  <>
                    <bdi>{labelOf(line.collection)}</bdi> ·{" "}
                  </>
                )}
                {t(EVENT_NAMES[line.event])}
              </span>
              <span className="muted">{formats.timestamp(line.createdAt, TO_THE_SECOND)}</span>
            </span>
            <StatusMark status={line.status} />
            <ChevronRight className="mirrored" />
          </button>
        </li>
      ))}
    </ul>
  );
  const empty = (
    <EmptyState
      icon={ScrollText}
      title={status === "all" ? t`The log is empty` : t`Nothing in the log has this status`}
    >
      {status === "all" && whenEmpty}
    </EmptyState>
  );

  return (
    <div className="stack">
      <div className="log-filter">
        <Select
          label={t({ message: "Status", comment: "Of a delivery or a run" })}
          options={[all, ...statuses.map((id) => ({ id, label: t(STATUSES[id].name) }))]}
          value={status}
          onChange={setStatus}
        />
      </div>
      <Loaded query={query}>{() => (lines.length > 0 ? list : empty)}</Loaded>
      {(older || newer) && (
        <div className="cluster">
          <Button isDisabled={!newer} onPress={newer}>
            <Trans comment="Button: go to the newer entries of a log">Newer</Trans>
          </Button>
          <Button isDisabled={!older} onPress={older}>
            <Trans comment="Button: go to the older entries of a log">Older</Trans>
          </Button>
        </div>
      )}
      {openId && <Details path={`${path}/${openId}`} onClose={() => setOpenId(undefined)} />}
    </div>
  );
}
