import type { Db } from "../dialect.ts";

export async function translations(_trx: Db): Promise<void> {}
