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

export function Button({ variant = "secondary", icon: Icon, className, children, ...props }: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={`button ${className ?? ""}`} data-variant={variant}>
      {Icon && <Icon />}
      {children}
      {props.isPending && <Spinner />}
    </AriaButton>
  );
}
