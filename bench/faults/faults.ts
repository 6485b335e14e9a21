import { Redis } from "ioredis";
import { CHANNEL } from "../../src/server/bus/transport.ts";
import type { Daemon } from "./daemon.ts";
import type { Disk } from "./disk.ts";
import type { Load } from "./load.ts";
import type { Service } from "./services.ts";
import { KINDS, LEDGER } from "./stories.ts";
import type { Fault } from "./trial.ts";
import { until } from "./until.ts";

async function refusals(load: Load): Promise<void> {
  const before = structuredClone(load.tallies);
  await until("every kind of request to be refused", () =>
    KINDS.every((kind) => load.tallies[kind].refused > before[kind].refused),
  );
}

/** SIGKILL for the node that is at work on a write, an import or a schema change, each in turn. */
export function kills(count: number): Fault {
  return async ({ cluster, load, random }) => {
    for (let done = 0; done < count; done++) {
      const kind = KINDS[done % KINDS.length] ?? "write";
      // A node's first request of a kind is spent loading code, which is no moment to test.
      await load.progress([kind]);
      const node = cluster.node(await load.partWayInto(kind, random(100) / 100));
      await node.stop("SIGKILL");
      await node.start();
    }
  };
}

/** Reads go on while the disk is full, and writes do once it is not, with no restart of Dragoman. */
export function fullDisk(count: number, disk: Disk, postgres?: Daemon): Fault {
  return async ({ cluster, load }) => {
    for (let done = 0; done < count; done++) {
      await disk.fill(cluster.node(0));
      await refusals(load);
      // PostgreSQL itself stops when it cannot write its log.
      if (!postgres) await cluster.ask("GET", `/api/items/${LEDGER}`);
      disk.free(cluster.node(0));
      await postgres?.stop("SIGINT").then(() => postgres.start());
      await load.progress(KINDS);
    }
  };
}

/** By turns a crash and an orderly shutdown. */
export function postgresRestarts(count: number, postgres: Service): Fault {
  return async ({ load, random }) => {
    for (let done = 0; done < count; done++) {
      await load.partWayInto(KINDS[(done + 1) % KINDS.length] ?? "write", random(100) / 100);
      await postgres.stop(done % 2 === 0 ? "SIGQUIT" : "SIGINT");
      await refusals(load);
      await postgres.start();
      await load.progress(KINDS);
    }
  };
}

/** Everything goes on without Redis, and every node listens to it again once it is back. */
export function redisRestarts(count: number, redis: Service): Fault {
  return async ({ cluster, load }) => {
    for (let done = 0; done < count; done++) {
      await redis.stop("SIGKILL");
      await load.progress(KINDS);
      await redis.start();
      const client = new Redis(redis.url);
      const listeners = async (): Promise<unknown> => (await client.pubsub("NUMSUB", `${CHANNEL}:0`))[1];
      await until("the nodes to listen again", async () => (await listeners()) === cluster.nodes.length).finally(() =>
        client.disconnect(),
      );
    }
  };
}
