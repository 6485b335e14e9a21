import type { Evidence } from "./checks.ts";
import { Cluster, type Place } from "./cluster.ts";
import { Follower } from "./follower.ts";
import { Load } from "./load.ts";
import { type Random, randomOf } from "./random.ts";
import { readStored } from "./stored.ts";
import { ECHOES, KINDS, LEDGER, SET_UP } from "./stories.ts";
import { until } from "./until.ts";

export type Fault = (stage: { cluster: Cluster; load: Load; random: Random }) => Promise<void>;

export interface Outcome {
  evidence: Evidence;
  tallies: Load["tallies"];
  resumes: number;
}

/** Writes one last row, which every feed and the flow reach only after all the others. */
async function catchUp(cluster: Cluster, followers: Follower[]): Promise<void> {
  await cluster.ask("POST", `/api/items/${LEDGER}`, { id: "last", version: 1, echo: true });
  await until("the feeds", () => followers.every(({ heard }) => heard.at(-1)?.endsWith(" created last 1")));
  const echo = `/api/items/${ECHOES}?filter={"source":{"_eq":"last"}}`;
  await until("the flow", async () => (await cluster.ask<unknown[]>("GET", echo)).length > 0);
}

/** Starts Dragoman on an empty database, puts it under load, lets `fault` loose, and gathers what is left. */
export async function runTrial(place: Place, scratch: string, seed: number, fault: Fault): Promise<Outcome> {
  await using cluster = new Cluster(place, scratch);
  await cluster.start();
  for (const [path, body] of SET_UP) await cluster.ask("POST", path, body);
  const feeds = [new Follower(cluster, "SSE"), new Follower(cluster, "SSE", 499), new Follower(cluster, "WebSocket")];
  const load = new Load(cluster, seed);
  try {
    await load.progress(KINDS);
    await fault({ cluster, load, random: randomOf(seed, "fault") });
    await load.progress(KINDS);
    await load.stop();
    await catchUp(cluster, feeds);
  } catch (cause) {
    const printed = cluster.nodes.map(({ output }) => output.slice(-2000));
    throw new Error(["The trial could not go on.", ...load.surprises.slice(0, 5), ...printed].join("\n"), { cause });
  } finally {
    await Promise.all([load.stop(), ...feeds.map((feed) => feed.stop())]);
  }
  await Promise.all(cluster.nodes.map((node) => node.stop()));

  const { rowStories, tableStories, tallies } = load;
  const logged = cluster.nodes.flatMap(({ output }) => output.match(/^.*"Unexpected error".*$/gm) ?? []);
  return {
    evidence: {
      ...(await readStored(place)),
      rowStories,
      tableStories,
      feeds: feeds.map(({ name, heard }) => ({ name, heard })),
      surprises: [...logged, ...load.surprises],
    },
    tallies,
    resumes: feeds.reduce((sum, { resumes }) => sum + resumes, 0),
  };
}
