import { type Call, send, throughput } from "../load.ts";
import { keyFor } from "../products/dragoman.ts";
import type { Product } from "../products/product.ts";
import { each, report } from "../report.ts";

const READS = [
  ["get", "get by id", 20],
  ["list", "REST list", 10],
  ["graphql", "GraphQL list with a relation", 8],
] as const;

/** wrk sees only the status, and an empty list or a GraphQL error is a 200 too. */
async function requireRows(product: Product, call: Call, count: number): Promise<void> {
  const found = JSON.stringify(await send(product, call)).match(/"body":"/g)?.length;
  if (found !== count) throw new Error(`${product.name} gave ${found} rows for ${call.path}, not ${count}.`);
}

export async function measureReads(products: Product[], seconds: number): Promise<void> {
  for (const [name, measure, times] of READS) {
    const rates = await each(products, async (product) => {
      await requireRows(product, product.calls[name], name === "get" ? 1 : 50);
      return throughput(product, product.calls[name], seconds);
    });
    report(measure, "/s", rates, { times });
  }
}

export async function measureCreates(products: Product[], seconds: number): Promise<void> {
  report("create", "/s", await each(products, (product) => throughput(product, product.calls.create, seconds)), {
    times: 20,
  });
}

/** The member has two rules on posts, one with an allow-list, and one on authors, each with a condition. */
export async function measureMember([ours]: Product[], seconds: number): Promise<void> {
  if (!ours) return;
  const role = await send<{ id: string }>(ours, { path: "/api/roles", body: { name: "Readers" } });
  const rules = [
    { collection: "posts", condition: { $or: [{ published: { _eq: true } }, { views: { _gte: 0 } }] } },
    { collection: "posts", condition: { title: { _eq: "$user.email" } }, fields: ["title"] },
    { collection: "authors", condition: { name: { _neq: "Hidden" } } },
  ];
  for (const rule of rules)
    await send(ours, { path: `/api/roles/${role.id}/permissions`, body: { action: "read", ...rule } });
  const credentials = { email: "member@example.com", password: "a password for the bench" };
  await send(ours, { path: "/api/users", body: { ...credentials, name: "Member", roleIds: [role.id] } });
  const member = { ...ours, token: await keyFor(ours.url, credentials) };
  for (const [name, measure] of READS) {
    await requireRows(member, ours.calls[name], name === "get" ? 1 : 50);
    const [theirs = 0, admins = 0] = await each([member, ours], (caller) =>
      throughput(caller, ours.calls[name], seconds),
    );
    report(`${measure}, as a member with row conditions`, "of an admin's", [theirs / admins], { atLeast: 0.5 });
  }
}
