import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { IconButton } from "../../../ui/icon-button.tsx";
import type { RowList } from "./use-row-list.ts";

interface PagerProps {
  list: RowList;
  page: number;
  onPage: (page: number) => void;
}

export function Pager({ list: { rows = [], offset, hasMore, count }, page, onPage }: PagerProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const first = formats.number(offset + 1);
  const last = formats.number(offset + rows.length);
  return (
    <div className="bar pager" data-edge="bottom">
      <output className="muted">{count !== undefined && <Plural value={count} one="# row" other="# rows" />}</output>
      <span className="muted push-end">
        {rows.length > 0 && (
          <Trans comment="Which rows this page shows, such as 51–100">
            {first}–{last}
          </Trans>
        )}
      </span>
      <IconButton
        icon={ChevronLeft}
        mirrored
        label={t`Previous page`}
        isDisabled={page === 1}
        onPress={() => onPage(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        mirrored
        label={t`Next page`}
        isDisabled={!hasMore}
        onPress={() => onPage(page + 1)}
      />
    </div>
  );
}
