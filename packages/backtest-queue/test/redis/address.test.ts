import { thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { addressOf } from "../../src/redis/address.ts";

test("a URL gives its user, password, database and TLS, and a label without them", () => {
  expect(addressOf("rediss://ann:a%2Fb@localhost:7000/2")).toEqual({
    label: "localhost:7000",
    options: {
      host: "localhost",
      port: 7000,
      db: 2,
      username: "ann",
      password: "a/b",
      tls: { servername: "localhost" },
    },
  });
  expect(addressOf("redis://[::1]:7000").options).toEqual({ host: "::1", port: 7000, db: 0 });
});

test.each([
  undefined,
  "",
  "secret@localhost:7000",
  "http://:secret@localhost:7000",
  "redis://:secret@localhost",
  "redis://:secret#1@localhost:7000",
  "redis://ann:12/secret@localhost:7000",
  "redis://:secret%@localhost:7000",
  "redis://localhost:7000?password=secret",
])("%j is refused without being shown", (url) => {
  const error = thrownBy(() => addressOf(url));
  expect(error.code).toBe("invalid-queue-url");
  expect(error.message).not.toContain("secret");
});
