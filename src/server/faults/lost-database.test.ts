import { expect, test, vi } from "vitest";
import { ON_POSTGRES } from "../testing/test-database.ts";
import { ADMIN_EMAIL, ownServer, PASSWORD } from "../testing/test-server.ts";

// Moments that a real restart of the database meets only now and then.

const lost = Object.assign(new Error("The database has gone"), { code: ON_POSTGRES ? "57P01" : "SQLITE_IOERR" });

test("a stream stays open when the database goes in the middle of a batch", async () => {
  const server = await ownServer();
  const { slug, items } = await server.collection({});
  const feed = await server.admin.subscribe(slug);
  const page = vi.spyOn(server.running.core.watcher, "page").mockRejectedValueOnce(lost);
  await server.admin.post(items, { id: "a" });
  expect(await feed.take(1)).toEqual(["created a"]);
  expect(page.mock.settledResults[0]).toEqual({ type: "rejected", value: lost });
});

test("a request gets UNAVAILABLE when the database goes while its session is looked up", async () => {
  const server = await ownServer();
  const newcomer = await server.anonymous.signIn(ADMIN_EMAIL, PASSWORD);
  vi.spyOn(server.running.core.database.kysely, "selectFrom").mockImplementationOnce(() => {
    throw lost;
  });
  expect(await newcomer.refusal("GET", "/api/account")).toBe("503 UNAVAILABLE database_unavailable");
  expect(await newcomer.get("/api/account")).toMatchObject({ email: ADMIN_EMAIL });
});
