import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { findField } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { Activity } from "../../../domain/wire/teamwork.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { useLabels } from "../collections/use-labels.ts";

const ICONS = { created: Plus, updated: Pencil, deleted: Trash2 };

function Sentence({ activity: { event, more }, row }: { activity: Activity; row: ReactNode }): ReactNode {
  if (more === 0) {
    if (event === "created") return <Trans comment="{row} is a row’s title">{row} was added</Trans>;
    if (event === "updated") return <Trans comment="{row} is a row’s title">{row} was edited</Trans>;
    return <Trans comment="{row} is a row’s title">{row} was deleted</Trans>;
  }
  if (event === "created") {
    return (
      <Trans>
        {row} and <Plural value={more} one="# other row" other="# other rows" /> were added
      </Trans>
    );
  }
  if (event === "updated") {
    return (
      <Trans>
        {row} and <Plural value={more} one="# other row" other="# other rows" /> were edited
      </Trans>
    );
  }
  return (
    <Trans>
      {row} and <Plural value={more} one="# other row" other="# other rows" /> were deleted
    </Trans>
  );
}

interface ActivityLineProps {
  activity: Activity;
  collection: CollectionView;
  /** The row has been deleted since, so there is nothing to link to. */
  isGone: boolean;
  now: number;
}

export function ActivityLine({ activity, collection, isGone, now }: ActivityLineProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const formats = useFormats();
  const { event, at, title, rowId, actor, flow } = activity;
  const Icon = ICONS[event];

  const untitled = t({ message: "Untitled", comment: "Stands for the title of a row that has none" });
  const name = (
    <bdi className="activity-row">{typeof title === "object" || title === "" ? untitled : String(title)}</bdi>
  );
  const link = (
    <Link to="/collections/$slug/$id" params={{ slug: collection.slug, id: rowId }}>
      {name}
    </Link>
  );
  const fields = activity.fields.flatMap((field) => findField(collection, field) ?? []).map(labels.field);
  const facts = [flow ?? actor?.name, labels.collection(collection), formats.list(fields)];

  return (
    <li data-event={event}>
      <span className="activity-icon">
        <Icon />
      </span>
      <div>
        <p>
          <Sentence activity={activity} row={isGone ? name : link} />
        </p>
        <p className="activity-facts muted truncate">
          {facts.map(
            (fact, index) =>
              fact && (
                <span key={index}>
                  <bdi>{fact}</bdi>
                </span>
              ),
          )}
        </p>
      </div>
      <time className="muted" dateTime={at} title={formats.timestamp(at)}>
        {/* Neither this clock, which ticks by the minute, nor a slow one may put a change in the future. */}
        {formats.relativeTime(at, Math.max(now, Date.parse(at)))}
      </time>
    </li>
  );
}
