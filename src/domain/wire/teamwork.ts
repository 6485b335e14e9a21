import type { Json, Label } from "../collection.ts";

export interface Person {
  id: string;
  name: string;
}

export interface FieldChange {
  field: string;
  /** Absent for a new row, and where the caller could not read the field on that version. Localized fields are maps. */
  from?: Json;
  /** Absent for a deleted row, and as above. */
  to?: Json;
  /** A value no longer fits the field's definition: show it as plain text, and do not offer to revert to it. */
  stale?: true;
}

/** `GET /api/items/<slug>/<id>/history?before=<cursor>` gives `{data: HistoryEntry[], meta: {next}}`, newest first. */
export interface HistoryEntry {
  cursor: string;
  event: "created" | "updated" | "deleted";
  at: string;
  /** Null for the public, a command, a flow, or a user who has since been deleted. */
  actor: Person | null;
  /** The name of the flow that wrote it. */
  flow?: string;
  changes: FieldChange[];
}

/** `GET /api/activity`, newest first; `?collection=<slug>` and `?event=deleted` narrow it. */
export interface Activity extends Omit<HistoryEntry, "changes"> {
  collection: string;
  rowId: string;
  /** The value of the title field, if there is one that the caller may read. */
  title: Json;
  /** For an update, the fields that changed. */
  fields: string[];
  /** Further rows that the same write touched in the same way, as far as the caller is known to see them. */
  more: number;
}

export const MAX_COMMENT_LENGTH = 10_000;

/** `GET|POST /api/items/<slug>/<id>/comments`, oldest first; `PATCH|DELETE .../comments/<id>`. */
export interface Comment {
  id: string;
  author: Person | null;
  /** Plain text. A mention stands in it as `@Name`. */
  body: string;
  mentions: Person[];
  createdAt: string;
  editedAt: string | null;
}

export interface CommentInput {
  body: string;
  /** User ids, from `GET /api/items/<slug>/<id>/readers?q=`. Anyone who may not read the row is left out. */
  mentions?: string[];
}

/** `GET /api/inbox` gives `{data: Notification[], meta: {unread}}`; `POST /api/inbox/read` takes `{ids?}`. */
export interface Notification {
  id: string;
  /** `reply`: a comment on a row on which the reader has commented. */
  kind: "mention" | "reply" | "flow";
  actor: Person | null;
  row: { collection: string; id: string; title: Json } | null;
  /** The comment, or the flow's message. */
  text: Label;
  createdAt: string;
  read: boolean;
}

/** Send `PUT /api/items/<slug>/<id>/presence` this often while a row is open, and `DELETE ...?tab=` on leaving. */
export const PRESENCE_BEAT_MS = 10_000;

export interface PresenceInput {
  /** Any random string that tells this tab from the user's others. */
  tab: string;
  field?: string | null;
}

/** `GET|PUT .../presence` give the other people who have the row open. */
export interface Viewer extends Person {
  /** The fields that they are typing in. */
  fields: string[];
}

export interface ViewColumn {
  name: string;
  width?: number;
  hidden?: boolean;
}

export interface ViewState {
  filter?: Json;
  sort?: string;
  q?: string;
  /** In order. Fields that it does not name follow. */
  columns?: ViewColumn[];
  /** The chart's field. */
  groupBy?: string;
}

export interface ViewInput {
  name: string;
  /** With everyone who may read what it names. */
  shared?: boolean;
  state: ViewState;
}

/** `GET|POST /api/collections/<slug>/views`; `PATCH|DELETE .../views/<id>`. */
export interface SavedView extends Required<ViewInput> {
  id: string;
  /** The caller made it, or is an admin. */
  editable: boolean;
}
