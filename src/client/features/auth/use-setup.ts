import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { setupQuery } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";
import { activateAdminLocale } from "../../i18n/runtime.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { requireFilled } from "../failures/require-filled.ts";

type Answers = Record<"name" | "email" | "password" | "locale" | "timezone", string>;

interface Setup {
  answers: Answers;
  change: (change: Partial<Answers>) => void;
  submit: () => void;
  isPending: boolean;
  failure: Error | null;
}

export function useSetup(token: string): Setup {
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  // Before anyone has chosen, the locale and zone in effect are the browser's.
  const { locale, timeZone } = useAdminLocale();
  const [answers, setAnswers] = useState<Answers>({ name: "", email: "", password: "", locale, timezone: timeZone });

  const { mutate, isPending, error } = useMutation({
    async mutationFn() {
      const body = { ...answers, name: answers.name.trim(), email: answers.email.trim(), token };
      requireFilled(body);
      await rest("POST", "/setup", body);
      await queryClient.invalidateQueries();
      queryClient.setQueryData(setupQuery.queryKey, { needed: false });
      await navigate({ to: "/", replace: true });
    },
  });

  function change(changed: Partial<Answers>): void {
    setAnswers((current) => ({ ...current, ...changed }));
    if (changed.locale) void activateAdminLocale(changed.locale);
  }

  return { answers, change, submit: () => mutate(), isPending, failure: error };
}
