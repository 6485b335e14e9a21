import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rest } from "../../api/rest.ts";
import { Button } from "../../ui/button.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { ProblemNotice } from "./problem-notice.tsx";

interface DeleteAutomationProps {
  kind: "webhooks" | "flows";
  automation: { id: string; name: string };
}

export function DeleteAutomation({ kind, automation: { id, name } }: DeleteAutomationProps): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const [isAsking, setAsking] = useState(false);
  const deletion = useMutation({
    async mutationFn() {
      await rest("DELETE", `/${kind}/${id}`);
      await navigate({ to: `/settings/${kind}`, replace: true, ignoreBlocker: true });
      await queryClient.invalidateQueries({ queryKey: [kind], exact: true });
    },
  });
  const label = kind === "flows" ? t`Delete flow` : t`Delete webhook`;
  return (
    <>
      <Button className="push-end" icon={Trash2} onPress={() => setAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={kind === "flows" ? t`Delete the flow “${name}”?` : t`Delete the webhook “${name}”?`}
          confirmLabel={label}
          isPending={deletion.isPending}
          onConfirm={() => deletion.mutate()}
          onClose={() => setAsking(false)}
        >
          <ProblemNotice error={deletion.error} />
          <p>
            <Trans>Its log is deleted too, with anything that is still waiting. This can’t be undone.</Trans>
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}
