import { type ReactNode, useEffect, useState } from "react";
import { useFormats } from "../../i18n/use-formats.ts";

const TICK_MS = 30_000;

export function TimeAgo({ at }: { at: string }): ReactNode {
  const formats = useFormats();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  // The server's clock may be ahead of this one, and nothing here happens in the future.
  return (
    <time dateTime={at} title={formats.timestamp(at)}>
      {formats.relativeTime(at, Math.max(now, Date.parse(at)))}
    </time>
  );
}
