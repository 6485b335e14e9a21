import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { ALWAYS } from "../../domain/filter/filter.ts";
import { copyWorkspace } from "../db/copy-workspace.ts";
import { connectDatabase, type Database, type DatabasePlace, openDatabase } from "../db/database.ts";
import { requireWorkspaceAt, withDatabase } from "../db/database.ts";
import { selectRows } from "../db/item-queries.ts";
import { FORMAT_VERSION, formatVersionOf, refuseNewerFormat } from "../db/migrate.ts";
import { settleFile, snapshotFile } from "../db/sqlite/files.ts";
import { sqliteFileIn } from "../db/sqlite/connect.ts";
import { OperatorError } from "../operator-error.ts";
import { loadCollections } from "../workspace/load-workspace.ts";
import { inScratchFolder, moveIntoPlace } from "./scratch-folder.ts";

async function copyPostgres(source: Database, target: Database): Promise<void> {
  const version = await formatVersionOf(source);
  refuseNewerFormat(version, "This database");
  if (version < FORMAT_VERSION) {
    throw new OperatorError("This database is from an earlier release. Back it up with that release, or with pg_dump.");
  }
  const reading = source.kysely.transaction().setIsolationLevel("repeatable read").setAccessMode("read only");
  await reading.execute(async (kysely) => {
    const snapshot = { kysely, dialect: source.dialect };
    const collections = await loadCollections(snapshot);
    // A snapshot does not cover the shape of tables. Reading each one now makes changes to it wait until we are done.
    for (const collection of collections) await selectRows(snapshot, { collection, where: ALWAYS, now: "", limit: 0 });
    if (JSON.stringify(await loadCollections(source)) !== JSON.stringify(collections)) {
      throw new OperatorError("A collection changed just as the backup began. Run it again.");
    }
    await target.transaction((trx) => copyWorkspace(snapshot, trx, collections));
  });
}

/** A backup is a SQLite database, whichever database it was taken from. It appears only once it is complete. */
export async function backUp(place: DatabasePlace, file: string): Promise<void> {
  if (existsSync(file)) throw new OperatorError(`${file} already exists. Choose another name.`);
  await requireWorkspaceAt(place);
  await inScratchFolder(dirname(file), async (dataDir) => {
    const copy = sqliteFileIn(dataDir);
    if (place.databaseUrl) {
      await withDatabase(await openDatabase({ dataDir, databaseUrl: undefined }), async (target) =>
        withDatabase(await connectDatabase(place), (source) => copyPostgres(source, target)),
      );
      settleFile(copy);
    } else {
      snapshotFile(sqliteFileIn(place.dataDir), copy);
    }
    moveIntoPlace(copy, file);
  });
}
