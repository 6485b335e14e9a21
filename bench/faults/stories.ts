import type { Call } from "./cluster.ts";
import type { Random } from "./random.ts";

// A story is a series of requests about rows or a table that nothing else touches. It ends at the first request whose
// outcome is unknown, so what it leaves must be the state before that request or the state after it.

export const KINDS = ["write", "import", "schema change"] as const;
export type Kind = (typeof KINDS)[number];

export interface Step<State> extends Call {
  kind: Kind;
  leaves: State;
}

export interface Story<State> {
  name: string;
  /** Before the first step, nothing exists: the state is null. */
  steps: Step<State | null>[];
  acknowledged: number;
  /** The step after the acknowledged ones was sent, and may or may not have happened. */
  inDoubt: boolean;
}

/** Rows of the ledger that are always written together. The state is their `version`. */
export interface RowStory extends Story<number> {
  ids: string[];
}

/** A collection of `TABLE_ROWS` rows or none, in which each field holds one value throughout. */
export interface Shape {
  slug: string;
  filled: boolean;
  fields: { name: string; type: string; indexed: boolean; value: string | number }[];
}

export const LEDGER = "ledger";
export const ECHOES = "echoes";
export const TABLE_ROWS = 600;
/** More than the importer writes at a time. */
const IMPORT_ROWS = 1200;
const ITEMS = `/api/items/${LEDGER}`;
const UNTOLD = { acknowledged: 0, inDoubt: false };

/** The ledger, and a flow that copies the id of each new row that asks for it. */
export const SET_UP: [path: string, body: object][] = [
  [
    "/api/collections",
    {
      slug: LEDGER,
      fields: [
        { name: "version", type: "integer", indexed: true },
        { name: "echo", type: "boolean" },
      ],
    },
  ],
  ["/api/collections", { slug: ECHOES, fields: [{ name: "source", type: "text" }] }],
  [
    "/api/flows",
    {
      name: "Echo",
      trigger: { type: "row", collection: LEDGER, events: ["created"], filter: { echo: { _eq: true } } },
      steps: [{ type: "create", collection: ECHOES, values: { source: "{{ row.id }}" } }],
    },
  ],
];

function idsOf(name: string, count: number): string[] {
  return Array.from({ length: count }, (_, row) => `${name}-${row}`);
}

export function writeStory(name: string, random: Random): RowStory {
  const ids = idsOf(name, random(3) === 0 ? 2 + random(40) : 1);
  const echo = ids.length === 1 && random(8) === 0;
  const step = (method: string, leaves: number | null, body: unknown): Step<number | null> => {
    return { kind: "write", method, path: ITEMS, body, leaves };
  };
  const rows = (version: number): object[] => ids.map((id) => ({ id, version, echo }));
  const steps = [step("POST", 1, rows(1))];
  for (let version = 2; random(2) === 0; version++) steps.push(step("PATCH", version, rows(version)));
  if (random(4) === 0) steps.push(step("DELETE", null, { ids }));
  return { name, ids, steps, ...UNTOLD };
}

/** One long file, or a short one and then another that updates its rows. */
export function importStory(name: string, random: Random): RowStory {
  const isLong = random(2) === 0;
  const ids = idsOf(name, isLong ? IMPORT_ROWS : 50);
  const steps = (isLong ? [1] : [1, 2]).map((version): Step<number> => {
    const body = `id,version\n${ids.map((id) => `${id},${version}\n`).join("")}`;
    return { kind: "import", method: "POST", path: `/api/import/${LEDGER}?format=csv`, body, leaves: version };
  });
  return { name, ids, steps, ...UNTOLD };
}

export function tableStory(name: string, random: Random): Story<Shape> {
  const steps: Step<Shape | null>[] = [];
  const amount = { name: "amount", type: "integer", indexed: false, value: 7 };
  const note = { name: "note", type: "text", indexed: true, value: "Zoë" };
  let shape: Shape = { slug: name, filled: false, fields: [amount] };
  function add(kind: Kind, method: string, path: string, body: unknown, change: Partial<Shape>): void {
    steps.push({ kind, method, path: `/api/${path}`, body, leaves: (shape = { ...shape, ...change }) });
  }
  const alter = (method: string, path: string, body: unknown, change: Partial<Shape>): void =>
    add("schema change", method, `collections/${shape.slug}${path}`, body, change);

  if (random(2) === 0) {
    add("import", "POST", `import/${name}?create=true`, `amount\n${"7\n".repeat(TABLE_ROWS)}`, { filled: true });
  } else {
    add("schema change", "POST", "collections", { slug: name, fields: [{ name: "amount", type: "integer" }] }, {});
    const rows = Array.from({ length: TABLE_ROWS }, () => ({ amount: 7 }));
    add("write", "POST", `items/${name}`, rows, { filled: true });
  }
  const asText = { ...amount, type: "text", value: "7" };
  const renamed = { ...asText, name: "code", indexed: true };
  alter("POST", "/fields", { name: "note", type: "text", indexed: true, default: "Zoë" }, { fields: [amount, note] });
  alter("PATCH", "/fields/amount", { type: "text" }, { fields: [asText, note] });
  alter("PATCH", "/fields/amount", { name: "code", indexed: true }, { fields: [renamed, note] });
  alter("PATCH", "", { slug: `${name}_moved` }, { slug: `${name}_moved` });
  alter("DELETE", "/fields/note", undefined, { fields: [renamed] });
  if (random(4) > 0)
    steps.push({ kind: "schema change", method: "DELETE", path: `/api/collections/${shape.slug}`, leaves: null });
  return { name, steps, ...UNTOLD };
}
