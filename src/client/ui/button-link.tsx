import { createLink, type LinkComponent } from "@tanstack/react-router";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { ButtonProps } from "./button.tsx";

interface AnchorProps extends ComponentProps<"a"> {
  variant?: ButtonProps["variant"];
  icon?: LucideIcon;
}

function Anchor({ variant = "secondary", icon: Icon, className, children, ...props }: AnchorProps): ReactNode {
  return (
    <a {...props} aria-current={undefined} className={`button ${className ?? ""}`} data-variant={variant}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}

/** A router link that looks like a button. */
export const ButtonLink: LinkComponent<typeof Anchor> = createLink(Anchor);
