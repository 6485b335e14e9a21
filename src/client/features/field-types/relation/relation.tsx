import { msg } from "@lingui/core/macro";
import { Link } from "@tanstack/react-router";
import { Link2 } from "lucide-react";
import type { ReactNode } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { CellProps, FieldPresenter } from "../field-presenter.ts";
import { namingFieldOf, readReference, referenceSelection, targetOf } from "./related-row.ts";
import "./relation.css";

function RelationCell({ field: { to }, entry: { value, text }, tabIndex }: CellProps): ReactNode {
  if (!to || typeof value !== "string") return null;
  return (
    <Link
      className="related-row truncate"
      dir="auto"
      tabIndex={tabIndex}
      to="/collections/$slug/$id"
      params={{ slug: to, id: value }}
    >
      {text ?? value}
    </Link>
  );
}

export const relation: FieldPresenter = {
  name: msg({ message: "Relation", comment: "Field type: a link to a row of a collection" }),
  hint: msg`A link to another row`,
  icon: Link2,
  Cell: RelationCell,
  Editor: lazyComponent(async () => (await import("./relation-editor.tsx")).RelationEditor),
  width: 10.5,
  select: (field, collections) => `${field.name} ${referenceSelection(targetOf(field, collections))}`,
  read: readReference,
  sortPath(field, collections) {
    const title = namingFieldOf(targetOf(field, collections));
    return title ? `${field.name}.${title.name}` : field.name;
  },
};
