import { useLingui } from "@lingui/react/macro";
import { useNavigate } from "@tanstack/react-router";
import { X } from "lucide-react";
import { type ReactNode, Suspense, useEffect, useId, useRef, useState } from "react";
import { IconButton } from "../../../ui/icon-button.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import "./row-panel.css";

/** Goes back to the list as it was. */
export function useClosePanel(): (options?: { ignoreBlocker: boolean }) => void {
  const navigate = useNavigate();
  const { slug } = useRouteCollection();
  return (options) => void navigate({ to: "/collections/$slug", params: { slug }, search: true, ...options });
}

interface RowPanelProps {
  title: string;
  /** Shown beside the title. */
  aside?: ReactNode;
  children: ReactNode;
}

/** The frame beside the list. It takes focus when it opens and hands it back when it closes. */
export function RowPanel({ title, aside, children }: RowPanelProps): ReactNode {
  const { t } = useLingui();
  const close = useClosePanel();
  const headingId = useId();
  const heading = useRef<HTMLHeadingElement>(null);

  // Read while rendering, before the heading takes focus.
  const [opener] = useState(() => document.activeElement);
  useEffect(() => {
    heading.current?.focus();
    return () => {
      if (document.activeElement !== document.body) return;
      // There is no opener after a direct link, nor on a phone, where the list was hidden while the row loaded.
      const control = opener?.matches(":is(a, button):not(.row-grid *)") ? opener : document.querySelector(".row-grid");
      if (control instanceof HTMLElement) control.focus({ preventScroll: true });
    };
  }, [opener]);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A shortcut for the close button.
    <section
      className="row-panel"
      aria-labelledby={headingId}
      onKeyDown={(event) => event.key === "Escape" && !event.nativeEvent.isComposing && close()}
    >
      <div className="bar" data-edge="top">
        {/* Level 1, because on a narrow screen the list and its heading are hidden. */}
        <h1 ref={heading} id={headingId} tabIndex={-1}>
          <bdi className="truncate">{title}</bdi>
        </h1>
        {aside}
        <IconButton icon={X} label={t`Close`} onPress={() => close()} />
      </div>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </section>
  );
}
