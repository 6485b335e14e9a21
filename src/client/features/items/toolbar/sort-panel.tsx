import { Trans, useLingui } from "@lingui/react/macro";
import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { Select } from "../../../ui/select.tsx";
import { presenterOf } from "../../field-types/presenters.ts";
import { moved } from "../list/column-layout.ts";
import { formatSortKeys, type SortKey } from "../list/sort-keys.ts";
import type { List } from "../list/use-list.ts";
import { MoveButtons } from "./move-buttons.tsx";

export function SortPanel({ list: { columns, sortKeys: keys, show } }: { list: List }): ReactNode {
  const { t } = useLingui();
  const sortBy = (next: SortKey[]): void => show({ sort: formatSortKeys(next) });
  const unused = columns.all.flatMap(({ sortPath: id, label, field }) =>
    id && !keys.some(({ path }) => path === id) ? { id, label, icon: presenterOf(field).icon } : [],
  );

  function line({ path, descending }: SortKey, at: number): ReactNode {
    const label = columns.all.find(({ sortPath }) => sortPath === path)?.label ?? path;
    return (
      <li key={path}>
        <span className="truncate">
          <bdi>{label}</bdi>
        </span>
        <Button
          icon={descending ? ArrowDown : ArrowUp}
          onPress={() => sortBy(keys.with(at, { path, descending: !descending }))}
        >
          {descending ? <Trans comment="Sort order">Descending</Trans> : <Trans comment="Sort order">Ascending</Trans>}
        </Button>
        {keys.length > 1 && (
          <MoveButtons {...{ label, at }} count={keys.length} onMove={(to) => sortBy(moved(keys, at, to))} />
        )}
        <IconButton icon={X} label={t`Stop sorting by ${label}`} onPress={() => sortBy(keys.toSpliced(at, 1))} />
      </li>
    );
  }

  return (
    <>
      {keys.length > 0 ? (
        <ol className="panel-lines sort-lines">{keys.map(line)}</ol>
      ) : (
        <p className="muted">{t`The newest rows come first.`}</p>
      )}
      {unused.length > 0 && (
        <Select
          label={
            keys.length > 0 ? t({ message: "Then by", comment: "Chooses a further column to sort by" }) : t`Sort by`
          }
          options={unused}
          value={null}
          onChange={(path) => sortBy([...keys, { path, descending: false }])}
        />
      )}
    </>
  );
}
