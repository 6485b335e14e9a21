import { expect, test } from "vitest";
import { unauthenticated } from "../../domain/errors/failure.ts";
import { SignInThrottle } from "./sign-in-throttle.ts";

test("only failures count, and each counts for a minute", async () => {
  let now = 0;
  const throttle = new SignInThrottle(2, () => now);
  const attempt = (error?: Error) =>
    throttle
      .attempt(["key"], () => (error ? Promise.reject(error) : Promise.resolve("in")))
      .catch((thrown) => thrown.details?.[0] ?? "broken");
  const wrong = unauthenticated({ reason: "invalid_credentials" });
  expect([await attempt(), await attempt(new Error("No database")), await attempt(wrong)]).toEqual([
    "in",
    "broken",
    wrong.details[0],
  ]);
  now = 20_000;
  await attempt(wrong);
  expect(await attempt()).toEqual({ reason: "too_many_attempts", params: { seconds: 40 } });
  now = 60_000;
  expect(await attempt()).toBe("in");
});
