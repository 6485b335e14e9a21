import { isRecord } from "../../../domain/collection.ts";
import { formatOf } from "../../../domain/sheets/format-of.ts";
import { type ImportOptions, type ImportProgress, PROGRESS_TYPE } from "../../../domain/wire/files.ts";
import { failureIn, Unreachable } from "../../api/rest.ts";
import { queryString } from "./query-string.ts";

export type Progress = ImportProgress | { stage: "sending"; bytes: number; total: number };

interface Sending {
  file: File;
  slug: string;
  options: ImportOptions & { preview?: boolean };
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

function lastLineOf(text: string): Record<string, unknown> {
  try {
    const line: unknown = JSON.parse(text.trimEnd().split("\n").at(-1) ?? "");
    return isRecord(line) ? line : {};
  } catch {
    return {};
  }
}

/** Uses XMLHttpRequest, because `fetch` cannot tell how much of an upload has gone. */
export function sendFile<Data>({ file, slug, options, signal, onProgress }: Sending): Promise<Data> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      "POST",
      `/api/import/${encodeURIComponent(slug)}?${queryString({ format: formatOf(file.name), ...options })}`,
    );
    request.setRequestHeader("accept", PROGRESS_TYPE);
    request.upload.addEventListener("progress", ({ loaded }) =>
      onProgress({ stage: "sending", bytes: loaded, total: file.size }),
    );
    request.addEventListener("progress", () => {
      const { progress } = lastLineOf(request.responseText);
      if (progress) onProgress(progress as ImportProgress);
    });
    request.addEventListener("loadend", () => {
      const answer = lastLineOf(request.responseText);
      if ("data" in answer) resolve(answer.data as Data);
      else reject(failureIn(answer) ?? new Unreachable(`The import got status ${request.status}`));
    });
    signal.addEventListener("abort", () => request.abort());
    onProgress({ stage: "sending", bytes: 0, total: file.size });
    request.send(file);
  });
}
