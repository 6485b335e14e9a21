import { useLingui } from "@lingui/react/macro";
import type { Person } from "../../../domain/wire/teamwork.ts";

export function usePersonName(): (person: Person | null) => string {
  const { t } = useLingui();
  return (person) =>
    person?.name || t({ message: "Someone", comment: "Stands for a name: a visitor, a program or a removed user" });
}
