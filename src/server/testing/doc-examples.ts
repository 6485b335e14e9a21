import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { PACKAGE_FOLDER } from "../package-files.ts";
import { ApiClient } from "./api-client.ts";
import { GRAPHQL_CLIENTS } from "./graphql-clients.ts";
import { ADMIN_EMAIL, PASSWORD } from "./test-server.ts";

/** Saves each example of docs/extensions.md under the name in its first line. */
export function writeDocExamples(folder: string) {
  const page = readFileSync(join(PACKAGE_FOLDER, "docs/extensions.md"), "utf8");
  return [...page.matchAll(/```ts\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, code]) => {
    writeFileSync(join(folder, name), code);
    return name;
  });
}

/** Uses each example on a server that has loaded them. */
export async function expectDocExamplesToWork(server: { url: string; output: { stdout: string } }) {
  const anonymous = new ApiClient(() => server.url);
  const admin = await anonymous.signIn(ADMIN_EMAIL, PASSWORD);
  const keyOf = async (roleId?: string) =>
    anonymous.with({ authorization: `Bearer ${(await admin.post("/api/api-keys", { name: "Test", roleId })).secret}` });

  for (const [name, connect] of Object.entries(GRAPHQL_CLIENTS)) {
    const ticks = connect(anonymous).iterate({ query: "subscription { countdown(from: 2, everyMs: 1) }" });
    expect((await Array.fromAsync(ticks)).map(({ data }) => data.countdown)).toEqual([2, 1, 0]);

    const counts = connect(await keyOf()).iterate({ query: `subscription { counter(name: "${name}", above: 1) }` });
    expect((await counts.next()).value.data).toEqual({ counter: 0 });
    await admin.query(
      `mutation { other: increment(name: "other") one: increment(name: "${name}") two: increment(name: "${name}") }`,
    );
    expect((await counts.next()).value.data).toEqual({ counter: 2 });
  }

  await admin.post("/api/collections", { slug: "orders" });
  const { id: analysts } = await admin.post("/api/roles", { name: "Analysts" });
  const analyst = await keyOf(analysts);
  const query = `{ report(collection: "orders") { rows newestId } }`;
  const empty = await admin.send("POST", "/api/graphql", { query });
  expect([empty.status, empty.json.errors]).toMatchObject([
    404,
    [{ message: "There is nothing to report.", extensions: { code: "EMPTY" } }],
  ]);
  await admin.post("/api/items/orders", { id: "first" });
  expect(await anonymous.graphqlRefusal(query)).toBe("UNAUTHENTICATED sign_in_required");
  expect(await (await keyOf("authenticated")).graphqlRefusal(query)).toBe("FORBIDDEN report:field_forbidden");
  expect(await analyst.graphqlRefusal(query)).toBe("FORBIDDEN action_forbidden");
  await admin.post(`/api/roles/${analysts}/permissions`, { collection: "orders", action: "read" });
  expect(await analyst.query(query)).toEqual({ report: { rows: 1, newestId: null } });
  expect(await admin.query(query)).toEqual({ report: { rows: 1, newestId: "first" } });
  await vi.waitFor(() => expect(server.output.stdout.split(`${ADMIN_EMAIL} read orders\n`)).toHaveLength(5), 10_000);

  expect(await admin.query(`{ greeting(word: "Merhaba") { text } orders { id } }`)).toEqual({
    greeting: { text: "Merhaba, Admin" },
    orders: [{ id: "first" }],
  });
}
