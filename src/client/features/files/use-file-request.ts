import { useEffect, useRef, useState } from "react";
import type { ImportOptions } from "../../../domain/wire/files.ts";
import { type Progress, sendFile } from "./send-file.ts";

interface RequestState<Data> {
  /** Set while it runs. */
  progress?: Progress;
  data?: Data;
  error?: unknown;
}

export interface FileRequest<Data> extends RequestState<Data> {
  /** Replaces a request that still runs. Gives undefined unless it succeeds. */
  send: (file: File, slug: string, options: ImportOptions & { preview?: boolean }) => Promise<Data | undefined>;
  /** Cancels it, and forgets its outcome. */
  reset: () => void;
}

export function useFileRequest<Data>(): FileRequest<Data> {
  const [state, setState] = useState<RequestState<Data>>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  return {
    ...state,
    async send(file, slug, options) {
      running.current?.abort();
      const { signal } = (running.current = new AbortController());
      const show = (next: RequestState<Data>): void => (signal.aborted ? undefined : setState(next));
      try {
        const data = await sendFile<Data>({
          file,
          slug,
          options,
          signal,
          onProgress: (progress) => show({ progress }),
        });
        show({ data });
        return data;
      } catch (error) {
        show({ error });
        return undefined;
      }
    },
    reset() {
      running.current?.abort();
      setState({});
    },
  };
}
