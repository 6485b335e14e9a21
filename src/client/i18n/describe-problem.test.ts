import { expect, test } from "vitest";
import type { Problem } from "../../domain/errors/problem.ts";
import { describeProblem } from "./describe-problem.ts";

test("words a reason with its parameters", () => {
  expect(describeProblem({ reason: "too_long", params: { max: 1200 } })).toBe("Use at most 1,200 characters.");
  expect(describeProblem({ reason: "too_early", params: { min: "2020-04-08" } })).toBe("Choose Apr 8, 2020 or later.");
});

test("names a collection by its label, and never by its slug", () => {
  const problem: Problem = { reason: "row_in_use", params: { collection: "blog_posts" } };
  expect(describeProblem(problem, { collectionLabel: () => "Articles" })).toContain("Rows of Articles");
  expect(describeProblem(problem)).toContain("Rows of Blog posts");
});

test("a reason from a newer server still gets a sentence", () => {
  expect(describeProblem({ reason: "not_yet_known" } as unknown as Problem)).toBe("Something went wrong. Try again.");
});
