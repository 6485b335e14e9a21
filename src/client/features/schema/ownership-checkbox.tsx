import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Checkbox } from "../../ui/checkbox.tsx";

export function OwnershipCheckbox(props: { value: boolean; onChange: (value: boolean) => void }): ReactNode {
  const { t } = useLingui();
  return (
    <Checkbox
      {...props}
      label={t`Rows belong to whoever creates them`}
      description={t`Everyone who is signed in can add rows, and can see and change their own.`}
    />
  );
}
