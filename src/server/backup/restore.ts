import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { copyWorkspace } from "../db/copy-workspace.ts";
import { connectDatabase, type Database, type DatabasePlace, withDatabase } from "../db/database.ts";
import type { Db } from "../db/dialect.ts";
import { formatVersionOf, migrate, refuseNewerFormat } from "../db/migrate.ts";
import { settleFile, snapshotFile } from "../db/sqlite/files.ts";
import { sqliteFileIn } from "../db/sqlite/connect.ts";
import { SEARCH_FOLDER } from "../db/sqlite/search.ts";
import { OperatorError } from "../operator-error.ts";
import { setupTokenOf } from "../users/first-admin.ts";
import { loadCollections } from "../workspace/load-workspace.ts";
import { inScratchFolder, moveIntoPlace } from "./scratch-folder.ts";

/** Works on a copy, brought up to this release; the backup itself is never written to. */
async function openCopy(file: string, dataDir: string, work: (copy: Database) => Promise<void>): Promise<void> {
  snapshotFile(file, sqliteFileIn(dataDir));
  await withDatabase(await connectDatabase({ dataDir, databaseUrl: undefined }), async (copy) => {
    const version = await formatVersionOf(copy);
    if (version === 0) throw new OperatorError(`${file} is not a Dragoman backup.`);
    refuseNewerFormat(version, file);
    await copy.transaction(migrate);
    await work(copy);
  });
}

/** A server that was started once but never set up has left nothing worth keeping. */
async function isUnused(db: Db): Promise<boolean> {
  if ((await formatVersionOf(db)) === 0) return true;
  return (await setupTokenOf(db)) !== undefined && (await loadCollections(db)).length === 0;
}

async function restorePostgres(place: DatabasePlace, copy: Database): Promise<void> {
  await withDatabase(await connectDatabase(place), (target) =>
    target.transaction(async (trx) => {
      await migrate(trx);
      if (!(await isUnused(trx)))
        throw new OperatorError("This database already holds a workspace. Restore into an empty one.");
      await copyWorkspace(copy, trx, await loadCollections(copy));
    }),
  );
}

/** Gives the name under which a replaced workspace was kept. All or nothing. */
export async function restore(place: DatabasePlace, file: string, replace: boolean): Promise<string | undefined> {
  if (!existsSync(file)) throw new OperatorError(`There is no file ${file}.`);
  if (place.databaseUrl) {
    await inScratchFolder(tmpdir(), (folder) => openCopy(file, folder, (copy) => restorePostgres(place, copy)));
    return undefined;
  }

  const current = sqliteFileIn(place.dataDir);
  const exists = existsSync(current);
  if (exists && !replace && !(await withDatabase(await connectDatabase(place), isUnused))) {
    throw new OperatorError(`${current} already holds a workspace. Pass --replace to set it aside.`);
  }
  mkdirSync(place.dataDir, { recursive: true, mode: 0o700 });
  return inScratchFolder(place.dataDir, async (folder) => {
    await openCopy(file, folder, async () => {});
    settleFile(sqliteFileIn(folder));
    const aside = `${current}.replaced-${new Date().toISOString().replace(/[:.]/g, "-")}`;
    if (exists) settleFile(current);
    // A log left beside the new file would be replayed into it.
    for (const part of ["", "-wal", "-shm"]) if (existsSync(current + part)) renameSync(current + part, aside + part);
    rmSync(join(place.dataDir, SEARCH_FOLDER), { recursive: true, force: true });
    moveIntoPlace(sqliteFileIn(folder), current);
    return exists ? aside : undefined;
  });
}
