import { dismiss, press, pseudo, type Screen, type Step, type } from "../language/screen.ts";
import type { Api } from "../support/api.ts";

const CONDITION = {
  owner_id: { _eq: "$user.id" },
  x_text: { _in: ["Άλφα", "Βήτα"] },
  $or: [{ x_integer: { _between: [1, 5000] } }, { x_date: { _lt: "$now" } }, { "x_relation.x_boolean": { _eq: true } }],
};

async function createTeam(api: Api): Promise<{ roleId: string; userId: string }> {
  const { id: roleId } = await api.post("/roles", { name: "Συντάκτες" });
  const rule = { collection: "x_things", action: "read", condition: CONDITION, fields: ["x_text", "x_date"] };
  await api.post(`/roles/${roleId}/permissions`, rule);
  const user = await api.post("/users", { name: "Μέλος", email: "x_1@example.com", roleIds: [roleId] });
  await api.post("/api-keys", { name: "Κλειδί", roleId, expiresAt: "2999-01-01T00:00:00Z" });
  return { roleId, userId: user.id };
}

function openFirstCell(shows: string): Step {
  return { act: (page) => page.getByRole("cell").getByRole("button").first().click(), shows };
}

export const SCREENS: Screen[] = [
  {
    path: "/settings/users",
    prepare: async (api) => {
      await createTeam(api);
    },
    shows: "Invited",
    steps: [
      press("Invite user", "Without a role, a user"),
      press("Create invitation link", "Enter a value."),
      type(pseudo("Name"), "Νέος", "Create invitation link"),
      type(pseudo("Email"), "x_2@example.com", "Create invitation link"),
      press("Create invitation link", "Whoever opens it"),
    ],
  },
  {
    path: "/settings/users/x_1",
    prepare: async (api) => `/settings/users/${(await createTeam(api)).userId}`,
    shows: "Limited",
    steps: [
      openFirstCell("Rules add up"),
      dismiss("Not signed in anywhere."),
      press("Actions for ", "New invitation link"),
      press("Set password", "This signs the user out everywhere."),
      press("Cancel", "Limited"),
      press("Actions for ", "Disable user"),
      press("Disable user", "The user is signed out everywhere"),
      press("Disable user", "Enable user"),
    ],
  },
  {
    path: "/settings/roles",
    shows: "Signed-in users",
    steps: [press("New role", "Full administrator access")],
  },
  {
    path: "/settings/roles/x_1",
    prepare: async (api) => `/settings/roles/${(await createTeam(api)).roleId}`,
    shows: "Inherited",
    steps: [
      press("Delete role", "Its rules are deleted with it."),
      press("Cancel", "Inherited"),
      openFirstCell("Rules add up"),
      press("Edit rule", "Allowed fields"),
      press("Add condition", "Choose…"),
      press("Save rule", "Finish this condition or remove it."),
      press("How the conditions combine", "None of these is true"),
    ],
  },
  {
    path: "/settings/api-keys",
    shows: "No API keys yet",
    steps: [
      press("New API key", "Leave this empty"),
      type(pseudo("Name"), "Κλειδί", "Create key"),
      press("Create key", "Copy your API key"),
      press("Done", "Never expires"),
      press("Actions for ", "Revoke key"),
      press("Revoke key", "Programs that use it"),
    ],
  },
  { path: "/invite", startsAs: "signed-out", shows: "This link no longer works" },
  {
    path: "/invite?token=x_1",
    startsAs: "signed-out",
    async prepare(api) {
      const { inviteUrl } = await api.post<{ inviteUrl: string }>("/users", {
        name: "Μέλος",
        email: "x_1@example.com",
      });
      return `/invite${new URL(inviteUrl).search}`;
    },
    shows: "Save and sign in",
    steps: [press("Save and sign in", "Enter a value.")],
  },
];
