import { invalid } from "../../../domain/errors/failure.ts";

/** Fails as the server would if any of these inputs is empty, without asking it. */
export function requireFilled(inputs: Record<string, string>): void {
  const empty = Object.keys(inputs).filter((field) => inputs[field] === "");
  if (empty.length > 0) throw invalid(...empty.map((field) => ({ field, reason: "required" as const })));
}
