import type { Db } from "../dialect.ts";

export async function automations(_trx: Db): Promise<void> {}
