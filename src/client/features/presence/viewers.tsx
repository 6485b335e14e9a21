import { plural } from "@lingui/core/macro";
import { Plural, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Viewer } from "../../../domain/wire/teamwork.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Avatar } from "./avatar.tsx";
import { usePersonName } from "./use-person-name.ts";
import "./viewers.css";

const SHOWN = 4;

/** The other people who have the row open. */
export function Viewers({ viewers }: { viewers: readonly Viewer[] }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const names = formats.list(viewers.map(usePersonName()));
  const count = viewers.length;
  if (count === 0) return null;
  const label = t({
    message: plural(count, { one: `${names} is viewing this row`, other: `${names} are viewing this row` }),
  });
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A picture made of elements.
    <span className="viewers" role="img" aria-label={label} title={label}>
      {viewers.slice(0, SHOWN).map((viewer) => (
        <Avatar key={viewer.id} person={viewer} />
      ))}
      {count > SHOWN && <span className="person-mark">{formats.number(count - SHOWN, { signDisplay: "always" })}</span>}
    </span>
  );
}

/** Those who are in one field. */
export function Typists({ viewers }: { viewers: readonly Viewer[] }): ReactNode {
  const names = useFormats().list(viewers.map(usePersonName()));
  const count = viewers.length;
  return (
    count > 0 && (
      <span className="typists truncate">
        <Plural value={count} one={`${names} is typing…`} other={`${names} are typing…`} />
      </span>
    )
  );
}
