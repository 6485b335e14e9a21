import { Trans } from "@lingui/react/macro";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, type ButtonProps } from "../../../ui/button.tsx";
import { KeyDialog } from "./key-dialog.tsx";

export function NewKeyButton({ variant }: Pick<ButtonProps, "variant">): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant={variant} icon={Plus} onPress={() => setOpen(true)}>
        <Trans>New API key</Trans>
      </Button>
      {isOpen && <KeyDialog onClose={() => setOpen(false)} />}
    </>
  );
}
