import { expect, onTestFinished, test } from "vitest";
import { never, startReceiver, withStatus } from "../testing/receiver.ts";
import { Guard } from "./guard.ts";
import { MAX_RESPONSE_BYTES, Outbound } from "./outbound.ts";

/** Every name leads to the loopback address, without DNS. */
function caller(allow: string, timeoutMs?: number) {
  const resolve = async () => [{ address: "127.0.0.1", family: 4 }];
  const outbound = new Outbound(new Guard(allow), { timeoutMs, resolve });
  onTestFinished(() => outbound.close());
  return (url: string) => outbound.send({ method: "POST", url, headers: {}, body: "é" });
}

test("a name is judged by the address that it leads to, before any connection", async () => {
  const receiver = await startReceiver();
  const url = `http://receiver.test:${receiver.port}/`;
  expect(await caller("")(url)).toEqual({ problem: { reason: "address_refused", params: { host: "receiver.test" } } });
  expect((await caller("")(receiver.url)).problem?.reason).toBe("address_refused");
  expect(receiver.connections).toBe(0);

  expect(await caller("receiver.test")(url)).toMatchObject({ answer: { status: 200 }, problem: undefined });
  expect(receiver.requests).toMatchObject([{ body: "é" }]);
});

test("a redirect is not followed", async () => {
  const receiver = await startReceiver(withStatus(307, "", { location: "/elsewhere" }));
  expect((await caller("127.0.0.1")(receiver.url)).problem).toEqual({
    reason: "redirect_refused",
    params: { status: 307 },
  });
  expect(receiver.requests).toHaveLength(1);
});

test("the time-out covers an answer that never starts and one that never ends", async () => {
  const receiver = await startReceiver(never);
  const send = caller("127.0.0.1", 200);
  expect((await send(receiver.url)).problem?.reason).toBe("timed_out");
  receiver.answer = (response) => response.write("and then");
  expect((await send(receiver.url)).problem?.reason).toBe("timed_out");
});

test("an endless answer is cut off", async () => {
  const receiver = await startReceiver((response) => response.write("x".repeat(MAX_RESPONSE_BYTES * 2)));
  const { answer } = await caller("127.0.0.1")(receiver.url);
  expect([answer?.text.length, answer?.truncated]).toEqual([MAX_RESPONSE_BYTES, true]);
});

test("a dropped connection is a problem with its code", async () => {
  const receiver = await startReceiver((response) => response.destroy());
  expect((await caller("127.0.0.1")(receiver.url)).problem).toEqual({
    reason: "connection_failed",
    params: { code: "ECONNRESET" },
  });
});
