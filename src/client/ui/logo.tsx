import type { ReactNode } from "react";
import "./logo.css";
import { PRODUCT_NAME } from "./use-document-title.ts";

export function Logo(): ReactNode {
  return (
    <span className="logo" translate="no">
      <img src="/favicon.svg" alt="" width={22} height={22} />
      {PRODUCT_NAME}
    </span>
  );
}
