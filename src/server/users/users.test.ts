import { describe, expect, test } from "vitest";
import { cookieIn } from "../testing/api-client.ts";
import { ADMIN_EMAIL, ownServer, PASSWORD, useServer } from "../testing/test-server.ts";

const server = useServer({ DRAGOMAN_MAX_FAILED_SIGN_INS: "100" });
const SIGN_IN = "/api/auth/sign-in/email";
const SIGNED_OUT = "401 UNAUTHENTICATED sign_in_required";
const tokenIn = (url) => new URL(url).searchParams.get("token");

test("the set-up link makes one first admin, and holds across a restart until then", async () => {
  const own = await ownServer({ DRAGOMAN_ADMIN_EMAIL: "", DRAGOMAN_ADMIN_PASSWORD: "" });
  const token = tokenIn(own.running.setupUrl);
  await own.restart();
  const form = {
    token,
    name: "Admin",
    email: " Admin@Example.com ",
    password: PASSWORD,
    locale: "tr",
    timezone: "europe/istanbul",
  };
  expect(await own.anonymous.get("/api/setup")).toEqual({ needed: true });
  expect(await own.anonymous.refusal("POST", "/api/setup", { ...form, token: "guess" })).toBe(
    "403 FORBIDDEN invalid_link",
  );
  expect(await own.anonymous.refusal("POST", "/api/setup", { ...form, email: "x", password: "short" })).toBe(
    "422 VALIDATION email:invalid_email password:too_short",
  );
  const replies = await Promise.all([form, form].map((body) => own.anonymous.send("POST", "/api/setup", body)));
  expect(replies.map(({ status }) => status).sort((a, b) => a - b)).toEqual([201, 409]);

  const admin = own.anonymous.with({ cookie: cookieIn(replies.find(({ status }) => status === 201).headers) });
  await own.restart();
  expect(own.running.setupUrl).toBeUndefined();
  expect(await admin.get("/api/account")).toMatchObject({ email: ADMIN_EMAIL, admin: true });
  expect((await admin.get("/api/account/preferences")).effective).toEqual({
    locale: "tr",
    timezone: "Europe/Istanbul",
  });
});

describe("signing in", () => {
  test("tells nothing of which part was wrong, and nobody can sign up", async () => {
    for (const email of [ADMIN_EMAIL, "nobody@example.com", "not an address"]) {
      expect(await server.anonymous.refusal("POST", SIGN_IN, { email, password: "wrong" })).toBe(
        "401 UNAUTHENTICATED invalid_credentials",
      );
    }
    const newcomer = { email: "new@example.com", name: "New", password: PASSWORD };
    expect(await server.anonymous.refusal("POST", "/api/auth/sign-up/email", newcomer)).toBe(
      "403 FORBIDDEN sign_up_closed",
    );
    expect(await server.admin.refusal("POST", "/api/auth/delete-user", {})).toBe("404 NOT_FOUND unknown_route");
    const { headers } = await server.anonymous.send("POST", SIGN_IN, {
      email: "ADMIN@example.com",
      password: PASSWORD,
    });
    expect(headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
  });

  test("is throttled, in a burst too, whatever a forwarding header says", async () => {
    const own = await ownServer({ DRAGOMAN_MAX_FAILED_SIGN_INS: "3" });
    const attempt = (at, password = "wrong") =>
      own.anonymous
        .with({ "x-forwarded-for": `203.0.113.${at}` })
        .send("POST", SIGN_IN, { email: `user${at}@example.com`, password });
    const replies = await Promise.all([1, 2, 3, 4, 5, 6].map((at) => attempt(at)));
    expect(replies.map(({ status }) => status).sort((a, b) => a - b)).toEqual([401, 401, 401, 429, 429, 429]);
    expect(Number((await attempt(7)).headers.get("retry-after"))).toBeGreaterThan(0);
  });

  test("behind a proxy, counts by the address that the proxy saw, and by account", async () => {
    const own = await ownServer({ DRAGOMAN_MAX_FAILED_SIGN_INS: "1", DRAGOMAN_TRUSTED_PROXIES: "1" });
    const attempt = async (forwarded, email) =>
      (await own.anonymous.with({ "x-forwarded-for": forwarded }).send("POST", SIGN_IN, { email, password: "wrong" }))
        .status;
    expect(await attempt("198.51.100.1, 203.0.113.1", "a@example.com")).toBe(401);
    expect(await attempt("198.51.100.2, 203.0.113.1", "b@example.com")).toBe(429);
    expect(await attempt("203.0.113.2", "a@example.com")).toBe(429);
    expect(await attempt("203.0.113.2", "b@example.com")).toBe(401);
  });
});

describe("users", () => {
  test("an invitation works once, and a later link resets the password and ends the sessions", async () => {
    const email = "invited@example.com";
    const { id, inviteUrl, invited } = await server.admin.post("/api/users", { email, name: "Invited" });
    expect([invited, new URL(inviteUrl).origin]).toEqual([true, server.running.url]);
    const link = `/api/invites/${tokenIn(inviteUrl)}`;
    expect(await server.anonymous.get(link)).toEqual({ email, name: "Invited" });
    const { headers } = await server.anonymous.send("POST", link, { password: PASSWORD });
    const user = server.anonymous.with({ cookie: cookieIn(headers) });
    expect(await user.get("/api/account")).toMatchObject({ id, admin: false });
    expect(await server.anonymous.refusal("POST", link, { password: "another password" })).toBe(
      "404 NOT_FOUND invalid_link",
    );

    const reset = await server.admin.post(`/api/users/${id}/invite`);
    await server.anonymous.post(`/api/invites/${tokenIn(reset.inviteUrl)}`, { password: "another password" });
    expect(await user.refusal("GET", "/api/account")).toBe(SIGNED_OUT);
    await server.anonymous.signIn(email, "another password");
    expect(await server.admin.refusal("POST", "/api/users", { email: "Invited@example.com", name: "Twin" })).toBe(
      "409 CONFLICT email:not_unique",
    );
  });

  test("changing one's password needs the old one and ends the other sessions", async () => {
    const member = await server.member();
    const elsewhere = await server.anonymous.signIn(member.email, PASSWORD);
    await elsewhere.get("/api/account");
    const path = "/api/auth/change-password";
    expect(await member.refusal("POST", path, { currentPassword: "wrong", newPassword: "a new password" })).toBe(
      "422 VALIDATION currentPassword:wrong_password",
    );
    const { headers } = await member.send("POST", path, { currentPassword: PASSWORD, newPassword: "a new password" });
    expect(await member.with({ cookie: cookieIn(headers) }).get("/api/account/sessions")).toMatchObject([
      { current: true },
    ]);
    expect(await elsewhere.refusal("GET", "/api/account")).toBe(SIGNED_OUT);
    await server.anonymous.signIn(member.email, "a new password");
  });

  test("a session can be seen and ended by its user, and by nobody but an admin besides", async () => {
    const [member, stranger] = [await server.member(), await server.member()];
    const phone = await server.anonymous.with({ "user-agent": "Phone" }).signIn(member.email, PASSWORD);
    await phone.get("/api/account");
    const session = (await member.get("/api/account/sessions")).find(({ current }) => !current);
    expect(session).toEqual({
      id: session.id,
      current: false,
      userAgent: "Phone",
      ipAddress: "127.0.0.1",
      createdAt: expect.any(String),
      expiresAt: expect.any(String),
    });
    expect(await stranger.refusal("DELETE", `/api/account/sessions/${session.id}`)).toBe("404 NOT_FOUND not_found");
    await member.delete(`/api/account/sessions/${session.id}`);
    expect(await phone.refusal("GET", "/api/account")).toBe(SIGNED_OUT);
    expect(await server.admin.get(`/api/users/${member.id}/sessions`)).toHaveLength(1);
  });

  test("a disabled user can neither sign in nor use a key, until enabled again", async () => {
    const member = await server.member();
    const key = await server.key({}, member);
    await key.get("/api/account");
    await server.admin.patch(`/api/users/${member.id}`, { disabled: true });
    expect(await key.refusal("GET", "/api/account")).toBe("401 UNAUTHENTICATED invalid_api_key");
    expect(await server.anonymous.refusal("POST", SIGN_IN, { email: member.email, password: PASSWORD })).toBe(
      "403 FORBIDDEN account_disabled",
    );
    await server.admin.patch(`/api/users/${member.id}`, { disabled: false });
    expect((await key.get("/api/account")).id).toBe(member.id);
    expect(await member.refusal("GET", "/api/account")).toBe(SIGNED_OUT);
  });

  test("the last admin cannot be removed, by any way or by a race", async () => {
    const own = await ownServer();
    const { id } = await own.admin.get("/api/account");
    const { id: owners } = await own.admin.post("/api/roles", { name: "Owners", admin: true });
    await own.admin.post("/api/users", { email: "never@example.com", name: "Not yet joined", roleIds: ["admin"] });
    await own.admin.patch(`/api/users/${id}`, { roleIds: [owners] });
    const WAYS = [
      ["DELETE", `/api/users/${id}`],
      ["PATCH", `/api/users/${id}`, { disabled: true }],
      ["PATCH", `/api/users/${id}`, { roleIds: [] }],
      ["PATCH", `/api/roles/${owners}`, { admin: false }],
      ["DELETE", `/api/roles/${owners}`],
    ];
    for (const way of WAYS) expect(await own.admin.refusal(...way)).toBe("409 CONFLICT last_admin");
    const second = await own.member("admin");
    const outcomes = await Promise.all([
      own.admin.refusal("DELETE", `/api/users/${id}`),
      second.refusal("DELETE", `/api/users/${second.id}`),
    ]);
    expect(outcomes.sort()).toEqual(["200", "409 CONFLICT last_admin"]);
  });
});

describe("API keys", () => {
  test("are shown once, stored hashed, and stop at their expiry", async () => {
    const { secret, id } = await server.admin.post("/api/api-keys", { name: "Script", expiresAt: "2999-01-01" });
    expect(secret).toMatch(/^pak_[\w-]{43}$/);
    const { kysely } = server.running.core.database;
    const stored = await kysely.selectFrom("dragoman_api_keys").selectAll().execute();
    expect(JSON.stringify([stored, await server.admin.get("/api/api-keys")])).not.toContain(secret.slice(8));
    const key = server.anonymous.with({ authorization: `Bearer ${secret}` });
    expect((await key.get("/api/account")).admin).toBe(true);
    const expiresAt = "2020-01-01T00:00:00.000Z";
    expect(await server.admin.refusal("PATCH", `/api/api-keys/${id}`, { expiresAt })).toBe(
      "422 VALIDATION expiresAt:in_the_past",
    );
    await server.running.core.store.changeCallers((trx) =>
      trx.kysely.updateTable("dragoman_api_keys").set({ expiresAt }).where("id", "=", id).execute(),
    );
    expect(await key.refusal("GET", "/api/account")).toBe("401 UNAUTHENTICATED invalid_api_key");
    expect(await key.graphqlRefusal("{ __typename }")).toBe("UNAUTHENTICATED invalid_api_key");
  });

  test("a key with a role has that role alone, never outranks its user, and goes with the role", async () => {
    const { slug, items } = await server.collection({});
    const roleId = await server.role({ collection: slug, action: "read" });
    const narrow = await server.key({ roleId });
    expect(await narrow.get(items)).toEqual([]);
    expect(await narrow.refusal("POST", items, {})).toBe("403 FORBIDDEN action_forbidden");
    expect(await narrow.refusal("POST", "/api/api-keys", { name: "Wider" })).toBe("403 FORBIDDEN key_not_allowed");

    const member = await server.member(roleId);
    expect(await member.refusal("POST", "/api/api-keys", { name: "Up", roleId: "admin" })).toBe(
      "403 FORBIDDEN roleId:admin_only",
    );
    const theirs = await server.key({ roleId }, member);
    expect(await member.get("/api/api-keys")).toMatchObject([{ id: theirs.id }]);
    expect(await member.refusal("DELETE", `/api/api-keys/${narrow.id}`)).toBe("404 NOT_FOUND not_found");
    expect(await theirs.get(items)).toEqual([]);
    await server.admin.patch(`/api/users/${member.id}`, { roleIds: [] });
    expect(await theirs.refusal("GET", items)).toBe("403 FORBIDDEN action_forbidden");
    await server.admin.delete(`/api/roles/${roleId}`);
    expect(await narrow.refusal("GET", items)).toBe("401 UNAUTHENTICATED invalid_api_key");
  });
});

test("a preference is the user's, else the workspace's, else en and UTC", async () => {
  const member = await server.member();
  const path = "/api/account/preferences";
  expect(await member.get(path)).toEqual({
    user: { locale: null, timezone: null },
    workspace: { defaultLocale: null, locales: [], timezone: null },
    effective: { locale: "en", timezone: "UTC" },
  });
  await server.admin.patch("/api/settings", {
    defaultLocale: "ar",
    timezone: "Asia/Kolkata",
    locales: ["ar", "pt_br", "pt-BR"],
  });
  expect((await member.get("/api/settings")).locales).toEqual(["ar", "pt-BR"]);
  expect((await member.patch(path, { locale: "tr-tr" })).effective).toEqual({
    locale: "tr-TR",
    timezone: "Asia/Kolkata",
  });
  expect(await member.refusal("PATCH", path, { locale: "turkish", timezone: "Mars/Olympus" })).toBe(
    "422 VALIDATION locale:invalid_locale timezone:invalid_timezone",
  );
  await member.patch(path, { locale: null });
  expect((await member.get(path)).effective.locale).toBe("ar");
});
