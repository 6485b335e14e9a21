import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { type FieldTypeName, findField, ID } from "../../../domain/collection.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { proposeName } from "../../../domain/propose-name.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type {
  ColumnPreview,
  ColumnTarget,
  ImportOptions,
  ImportPreview,
  ImportResult,
  LayoutOptions,
} from "../../../domain/wire/files.ts";
import { collectionsQuery } from "../../api/queries.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { type FileRequest, useFileRequest } from "./use-file-request.ts";

export interface PlanInput {
  file: File;
  layout: LayoutOptions;
  preview: ImportPreview;
  /** Undefined for a new one. */
  collection: CollectionView | undefined;
}

type Answers = Pick<ImportOptions, "decimal" | "dateOrder" | "totalsRow" | "timeZone" | "key">;

export interface ImportPlan {
  name: { label: string; slug: string };
  rename: (name: Partial<ImportPlan["name"]>) => void;
  /** One for each column; null leaves it out. */
  targets: (ColumnTarget | null)[];
  retarget: (at: number, target: ColumnTarget | null) => void;
  /** The first column that raises each question. */
  doubts: { number?: ColumnPreview; date?: ColumnPreview; zone?: ColumnPreview };
  /** The fields by which existing rows can be found. */
  keys: string[];
  answers: Answers;
  answer: (answers: Answers) => void;
  request: FileRequest<ImportResult>;
  failure: unknown;
  submit: (skipBadRows: boolean) => void;
}

export function useImportPlan({ file, layout, preview, collection }: PlanInput): ImportPlan {
  const queryClient = useQueryClient();
  const collections = useCollections();
  const { timeZone } = useFormats();
  const slugFor = (label: string): string =>
    proposeName(
      label,
      "collection",
      collections.map(({ slug }) => slug),
    );
  const [name, setName] = useState(() => {
    const label = file.name
      .replace(/\.\w+$/, "")
      .replaceAll("_", " ")
      .slice(0, 200);
    return { label, slug: slugFor(label) };
  });
  const [targets, setTargets] = useState(preview.columns.map(({ target }) => target ?? null));
  const [given, setGiven] = useState<Answers>({ timeZone });
  const [unanswered, setUnanswered] = useState<unknown>();
  const request = useFileRequest<ImportResult>();

  function typeAt(at: number): FieldTypeName | undefined {
    const target = targets[at];
    const field = collection && target ? findField(collection, target.field) : target;
    const related = collections.find(({ slug }) => slug === field?.to);
    return related ? findField(related, target?.match ?? "")?.type : field?.type;
  }
  const firstOf = (types: FieldTypeName[], raises: (column: ColumnPreview) => unknown): ColumnPreview | undefined =>
    preview.columns.find((column, at) => raises(column) && types.some((type) => type === typeAt(at)));
  const doubts = {
    number: firstOf(["integer", "number"], ({ numberDoubt }) => numberDoubt),
    date: firstOf(["date", "timestamp"], ({ dateDoubt }) => dateDoubt),
    zone: firstOf(["timestamp"], ({ hasLocalTimes }) => hasLocalTimes),
  };
  const unique = collection?.can.update
    ? [ID, ...collection.fields.filter((field) => field.unique && field.can.read)]
    : [];
  const keys = unique.map((each) => each.name).filter((each) => targets.some((target) => target?.field === each));
  const answers = { ...given, key: keys.find((key) => key === given.key) ?? keys.find((key) => key === ID.name) };

  async function submit(skipBadRows: boolean): Promise<void> {
    const open = [
      !collection && !name.slug && "slug",
      doubts.number && !answers.decimal && "decimal",
      doubts.date && !answers.dateOrder && "dateOrder",
      preview.layout.totals && !answers.totalsRow && "totalsRow",
    ].flatMap((field): Problem[] => (field ? [{ field, reason: "required" }] : []));
    setUnanswered(open.length > 0 ? invalid(...open) : undefined);
    if (open.length > 0) return;
    // They travel in the address, so only those that differ from the proposal.
    const changed = preview.columns.flatMap(({ header, target }, at) =>
      targets[at] === target ? [] : [[header, targets[at] ?? null] as const],
    );
    const creation = collection ? {} : { create: true, label: name.label };
    const options = { ...layout, ...answers, ...creation, columns: Object.fromEntries(changed), skipBadRows };
    await request.send(file, collection?.slug ?? name.slug, options);
    if (!collection) await queryClient.invalidateQueries(collectionsQuery);
  }

  return {
    name,
    rename({ label = name.label, slug }) {
      setName({ label, slug: slug ?? (name.slug === slugFor(name.label) ? slugFor(label) : name.slug) });
    },
    targets,
    retarget: (at, target) => setTargets(targets.with(at, target)),
    doubts,
    keys,
    answers,
    answer(next) {
      setGiven({ ...given, ...next });
      setUnanswered(undefined);
    },
    request,
    failure: unanswered ?? request.error,
    submit: (skipBadRows) => void submit(skipBadRows),
  };
}
