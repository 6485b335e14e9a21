import { closeSync, fchmodSync, fsyncSync, mkdtempSync, openSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { codeOf, OperatorError } from "../operator-error.ts";

/** A private folder inside `parent`, from which a finished file can be moved into place in one step. */
export async function inScratchFolder<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(parent, ".dragoman-"));
  } catch (error) {
    throw new OperatorError(`Cannot write to ${resolve(parent)} (${codeOf(error)}).`);
  }
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The file holds password hashes and the secret that signs sessions, so only its owner may read it. */
export function moveIntoPlace(file: string, destination: string): void {
  const descriptor = openSync(file, "r+");
  fchmodSync(descriptor, 0o600);
  fsyncSync(descriptor);
  closeSync(descriptor);
  renameSync(file, destination);
}
