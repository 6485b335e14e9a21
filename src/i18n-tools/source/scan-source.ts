import { readFile } from "node:fs/promises";
import type { NodePath, types } from "@babel/core";
import { generateMessageId } from "@lingui/message-utils/generateMessageId";
import { type CatalogEntry, qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { compareMessages } from "../../domain/catalogs/compare-messages.ts";
import { describeFault, type Finding, Refusal } from "../finding.ts";
import type { Project } from "../project.ts";
import { isDescriptor, propertyOf, runMacros, textOf } from "./run-macros.ts";

export interface SourceMessage {
  /** What the running admin looks up: a hash of text and context, or a custom id. */
  id: string;
  text: string;
  /** How a catalog names it. */
  entry: Pick<CatalogEntry, "key" | "context" | "source">;
  notes: string[];
  uses: { file: string; line: number }[];
}

export interface Scan {
  /** In catalog order: by text, so that moving code moves no entry. */
  messages: SourceMessage[];
  findings: Finding[];
}

const COMPUTED = "this message's id or text is computed, so it cannot be extracted; choose among msg`…` descriptors";
const NO_MACRO = "this message is not written with a macro, so its English is not compiled; use t, msg or <Trans>";

function lineOf(path: NodePath): number {
  return path.find(({ node }) => Boolean(node.loc))?.node.loc?.start.line ?? 1;
}

export function toSourceMessage(id: string, text: string, context: string | undefined): Omit<SourceMessage, "uses"> {
  const entry = id === generateMessageId(text, context) ? { key: text, context } : { key: id, context, source: text };
  return { id, text, entry, notes: [] };
}

/** `{0}` tells a translator nothing, so the expression behind it goes into a note. */
function placeholderNotes(descriptor: NodePath<types.ObjectExpression>): string[] {
  const values = propertyOf(descriptor, "values")?.get("value");
  if (!values?.isObjectExpression()) return [];
  return values.get("properties").flatMap((property) => {
    if (!property.isObjectProperty()) return [];
    const { key } = property.node;
    const name = key.type === "Identifier" ? key.name : "value" in key ? JSON.stringify(key.value) : "";
    const number = /^"?(\d+)"?$/.exec(name)?.[1];
    return number ? `placeholder {${number}}: ${property.get("value").getSource().replace(/\s+/g, " ")}` : [];
  });
}

/** Why a direct call of `i18n._` cannot work. One that is handed a descriptor from elsewhere can. */
function faultOfCall(call: NodePath<types.CallExpression>): string | undefined {
  const callee = call.get("callee");
  const [argument] = call.get("arguments");
  const translates =
    callee.isIdentifier({ name: "_" }) || callee.matchesPattern("i18n._") || callee.matchesPattern("i18n.t");
  if (!translates || !argument || isDescriptor(argument.node)) return undefined;
  if (argument.isStringLiteral()) return NO_MACRO;
  if (argument.isTemplateLiteral() || argument.isBinaryExpression()) return COMPUTED;
  if (!argument.isObjectExpression() || !propertyOf(argument, "id")) return undefined;
  return textOf(argument, "id") === undefined ? COMPUTED : NO_MACRO;
}

function faultOfElement(element: NodePath<types.JSXOpeningElement>): string | undefined {
  if (!element.get("name").referencesImport("@lingui/react", "Trans")) return undefined;
  const id = element.node.attributes.find((attribute) => "name" in attribute && attribute.name.name === "id");
  if (!id || !("value" in id)) return undefined;
  return id.value?.type === "StringLiteral" ? NO_MACRO : COMPUTED;
}

async function scanFile(project: Project, path: string): Promise<Scan> {
  const scan: Scan = { messages: [], findings: [] };
  const code = await readFile(path, "utf8");
  if (!/@lingui\/|\bi18n\./.test(code)) return scan;

  const file = project.shortPath(path);
  const report = (at: NodePath, text: string | undefined): void => {
    if (text) scan.findings.push({ file, line: lineOf(at), text });
  };
  const collect = (descriptor: NodePath<types.ObjectExpression>): void => {
    if (!isDescriptor(descriptor.node)) return;
    const [id, text, context, comment] = ["id", "message", "context", "comment"].map((key) => textOf(descriptor, key));
    if (id !== undefined && !propertyOf(descriptor, "message"))
      return report(descriptor, `"${id}" has no English text`);
    if (id === undefined || text === undefined) return report(descriptor, COMPUTED);
    for (const fault of compareMessages(text, text, project.sourceLocale)) report(descriptor, describeFault(fault));
    const notes = [...(comment ? [comment] : []), ...placeholderNotes(descriptor)];
    scan.messages.push({ ...toSourceMessage(id, text, context), notes, uses: [{ file, line: lineOf(descriptor) }] });
  };

  try {
    await runMacros(
      project,
      { file: path, code, output: false },
      {
        ObjectExpression: collect,
        CallExpression: (call) => report(call, faultOfCall(call)),
        JSXOpeningElement: (element) => report(element, faultOfElement(element)),
      },
    );
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? Number(/^> *(\d+) \|/m.exec(message)?.[1] ?? 1);
    scan.findings.push({ file, line, text: message.replace(`${path}: `, "").split("\n")[0] ?? message });
  }
  return scan;
}

/** Finds every message in the code, and everything that looks like one but cannot be extracted. */
export async function scanSource(project: Project): Promise<Scan> {
  const scans = await Promise.all(project.sourceFiles().map((path) => scanFile(project, path)));
  const findings = scans.flatMap((scan) => scan.findings);
  const byId = new Map<string, SourceMessage>();
  for (const message of scans.flatMap((scan) => scan.messages)) {
    const first = byId.get(message.id);
    if (!first) byId.set(message.id, message);
    else if (first.text === message.text) {
      first.uses.push(...message.uses);
      first.notes = [...new Set([...first.notes, ...message.notes])];
    } else {
      const text = `the id "${message.id}" already stands for ${JSON.stringify(first.text)}`;
      findings.push(...message.uses.map((use) => ({ ...use, text })));
    }
  }
  const order = ({ entry }: SourceMessage): string => `${entry.key}\0${qualifiedKey(entry)}`;
  return { messages: [...byId.values()].sort((a, b) => (order(a) < order(b) ? -1 : 1)), findings };
}

/** The code's messages, or a refusal: those of a file that cannot be read whole would all look removed. */
export async function readMessages(project: Project): Promise<SourceMessage[]> {
  const { messages, findings } = await scanSource(project);
  if (findings.length > 0) throw new Refusal(findings);
  return messages;
}
