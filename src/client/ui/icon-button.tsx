import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button, type ButtonProps } from "./button.tsx";

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  label: string;
  /** For an icon that points along the line of text. */
  mirrored?: boolean;
}

export function IconButton({ icon: Icon, label, mirrored, className, ...props }: IconButtonProps): ReactNode {
  return (
    <Button variant="quiet" {...props} aria-label={label} className={`icon-button ${className ?? ""}`}>
      <span title={label}>
        <Icon className={mirrored ? "mirrored" : undefined} />
      </span>
    </Button>
  );
}
