import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { Dialog, DialogActions } from "../../../ui/dialog.tsx";
import { useRowTitle } from "../../field-types/relation/use-related-rows.ts";
import { Loaded } from "../loaded.tsx";
import { EVENT_NAMES } from "../row-events.tsx";
import { useCollectionChoices } from "../use-collection-choices.ts";
import { TO_THE_SECOND } from "./log-list.tsx";
import { StatusMark } from "./status-mark.tsx";
import { type LogLine, useLogQuery } from "./use-log.ts";

interface LogDialogProps<Line> {
  title: string;
  path: string;
  onClose: () => void;
  action: (line: Line) => ReactNode;
  children: (line: Line) => ReactNode;
}

/** One delivery or run, which follows its progress while it is open. */
export function LogDialog<Line extends LogLine>({
  title,
  path,
  onClose,
  action,
  children,
}: LogDialogProps<Line>): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { find } = useCollectionChoices();
  const query = useLogQuery<Line>(path);
  const collection = find(query.data?.collection);
  return (
    <Dialog title={title} onClose={onClose}>
      <Loaded query={query}>
        {(line) => (
          <>
            <dl className="log-facts">
              <Fact name={t({ message: "Status", comment: "Of a delivery or a run" })}>
                <StatusMark status={line.status} />
              </Fact>
              <Fact name={t(EVENT_NAMES[line.event])}>{formats.timestamp(line.createdAt, TO_THE_SECOND)}</Fact>
              {collection && line.rowId && line.event !== "deleted" && (
                <RowFact collection={collection} id={line.rowId} />
              )}
            </dl>
            {children(line)}
          </>
        )}
      </Loaded>
      <DialogActions>
        {query.data && action(query.data)}
        <Button onPress={onClose}>
          <Trans>Close</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>
        <bdi>{name}</bdi>
      </dt>
      <dd>{children}</dd>
    </>
  );
}

export function RowFact({
  name,
  collection,
  id,
}: {
  name?: string;
  collection: CollectionView;
  id: string;
}): ReactNode {
  const { t } = useLingui();
  const { labelOf } = useCollectionChoices();
  const title = useRowTitle(collection, id);
  return (
    <Fact name={name ?? labelOf(collection.slug)}>
      <Link className="log-link" to="/collections/$slug/$id" params={{ slug: collection.slug, id }}>
        <bdi>{title ?? t`Open the row`}</bdi>
      </Link>
    </Fact>
  );
}

/** What went over the wire, for whoever wants it. */
export function Payload({ name, text }: { name: string; text: string | null | undefined }): ReactNode {
  if (!text) return null;
  return (
    <details className="log-payload">
      <summary>{name}</summary>
      <pre dir="ltr">
        <code>{text}</code>
      </pre>
    </details>
  );
}

export function Duration({ ms }: { ms: number }): ReactNode {
  const duration = useFormats().number(ms);
  return (
    <span className="muted">
      <Trans comment="A duration in milliseconds">{duration} ms</Trans>
    </span>
  );
}
