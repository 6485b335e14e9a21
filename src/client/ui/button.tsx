import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from "react-aria-components/Button";
import { Spinner } from "./spinner.tsx";

export interface ButtonProps extends Omit<AriaButtonProps, "children" | "className"> {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

// Not react-aria's `isPending`: its announcement names the button by id, and outlives a button that closes its dialog.
const PENDING = { "aria-disabled": true, type: "button", onPress: undefined } as const;

export function Button({
  variant = "secondary",
  icon: Icon,
  className,
  isPending,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} {...(isPending && PENDING)} className={`button ${className ?? ""}`} data-variant={variant}>
      {Icon && <Icon />}
      {children}
      {isPending && <Spinner />}
    </AriaButton>
  );
}
