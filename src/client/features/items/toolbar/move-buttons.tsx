import { useLingui } from "@lingui/react/macro";
import { ChevronDown, ChevronUp } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../../ui/icon-button.tsx";

interface MoveButtonsProps {
  label: string;
  at: number;
  count: number;
  onMove: (to: number) => void;
}

export function MoveButtons({ label, at, count, onMove }: MoveButtonsProps): ReactNode {
  const { t } = useLingui();
  return [
    { icon: ChevronUp, name: t`Move ${label} up`, to: at - 1 },
    { icon: ChevronDown, name: t`Move ${label} down`, to: at + 1 },
  ].map(({ icon, name, to }) => {
    const canMove = to >= 0 && to < count;
    return (
      <IconButton key={name} icon={icon} label={name} aria-disabled={!canMove} onPress={() => canMove && onMove(to)} />
    );
  });
}
