import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { User } from "../../../../../domain/wire/access.ts";
import type { NotifyStep } from "../../../../../domain/wire/flows.ts";
import { rest } from "../../../../api/rest.ts";
import { FilteredSelect } from "../../../../ui/filtered-select.tsx";
import { useProblems } from "../../use-problems.ts";
import { FixedOrRead } from "./fixed-or-read.tsx";
import type { StepProps } from "./part-props.ts";
import { TemplateField } from "./template-field.tsx";

export function NotifyFields({ value: step, onChange, errorAt, references }: StepProps<NotifyStep>): ReactNode {
  const { t } = useLingui();
  const users = useQuery({ queryKey: ["flows", "users"], queryFn: () => rest<User[]>("GET", "/users"), staleTime: 0 });
  const unloaded = useProblems(users.error).besides([]);
  const recipient = {
    label: t`Recipient`,
    description: t`A message about a row reaches only someone who may read that row.`,
    isRequired: true,
    error: errorAt("to") ?? unloaded,
  };
  return (
    <>
      <FixedOrRead
        {...recipient}
        value={step.to}
        references={references}
        accepts={({ type, path }) => type === "user" || (["text", "uuid"].includes(type) && !path.startsWith("user."))}
        onChange={(to) => onChange({ to: to ?? "" })}
        fixed={
          <FilteredSelect
            {...recipient}
            options={(users.data ?? []).map(({ id, name, email }) => ({ id, label: name, detail: email }))}
            value={(users.data && step.to) || null}
            onChange={(to) => onChange({ to })}
          />
        }
      />
      <TemplateField
        label={t`Message`}
        isRequired
        multiline
        references={references}
        value={step.message}
        error={errorAt("message")}
        onChange={(message) => onChange({ message })}
      />
    </>
  );
}
