import type { SchemaFollower } from "../workspace/schema-follower.ts";

export const updateAutomations: SchemaFollower = async () => {};
