import { useState } from "react";
import type { ImportPreview, LayoutOptions } from "../../../domain/wire/files.ts";
import { type FileRequest, useFileRequest } from "./use-file-request.ts";

export interface Choice {
  file?: File;
  /** The slug of an existing collection. Without one, a new collection is made. */
  into?: string;
  layout: LayoutOptions;
}

export interface ChosenFile extends Choice {
  preview: FileRequest<ImportPreview>;
  /** Reads the file again. */
  change: (patch: Partial<Choice>) => void;
}

export function useChosenFile(into: string | undefined): ChosenFile {
  const [choice, setChoice] = useState<Choice>({ into, layout: {} });
  const preview = useFileRequest<ImportPreview>();

  function change(patch: Partial<Choice>): void {
    const next = { ...choice, ...("file" in patch && { layout: {} }), ...patch };
    setChoice(next);
    if (next.file)
      void preview.send(next.file, next.into ?? "new", { ...next.layout, create: !next.into, preview: true });
    else preview.reset();
  }

  return { ...choice, preview, change };
}
