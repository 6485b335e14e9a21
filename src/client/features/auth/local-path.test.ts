import { expect, it } from "vitest";
import { localPath } from "./local-path.ts";

it("accepts a path of the admin", () => {
  expect(localPath("/collections/books?q=a//b")).toBe("/collections/books?q=a//b");
});

it.each(["https://example.com", "//example.com", "/\\example.com", "/\t/example.com", "books", 7])(
  "refuses %j",
  (value) => {
    expect(localPath(value)).toBeUndefined();
  },
);
