import "./base.css";
import "./button.css";
import "./feedback.css";
import "./page.css";
import { applyTheme, storedTheme } from "./theme.ts";

/** Readies the document for the design system. Call it once, before the first render. */
export function installStyles(): void {
  applyTheme(storedTheme());
  // React Aria injects a <style> unless this id is taken. The content security policy would refuse that, so base.css
  // holds its one rule.
  document.head.append(Object.assign(document.createElement("template"), { id: "react-aria-pressable-style" }));
}
