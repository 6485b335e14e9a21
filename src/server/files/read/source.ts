import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import type { FileLayout, LayoutOptions } from "../../../domain/wire/files.ts";
import type { Config } from "../../config.ts";

/** Leaves room for a column in each of several languages for the most fields that a collection can have. */
export const MAX_COLUMNS = 1000;

/** A file on disk, and what the caller says about it. */
export interface Upload {
  path: string;
  /** For working files. It is removed after the import. */
  scratch: string;
  options: LayoutOptions & { locale?: string };
  /** A row may be as large as a JSON body. */
  limits: Pick<Config, "maxBodyBytes" | "maxUnpackedBytes">;
}

/** The rows of a file as its format gives them, titles and all. They can be read more than once. */
export interface Source {
  layout: FileLayout;
  /** Where rows name their own cells: the names met so far. */
  keys?: string[];
  rows(): AsyncIterable<SheetRow[]>;
  close?(): void;
}
