/** An id can be used again after a delete; with the row's `createdAt`, which a restore keeps, it names one row for good. */
interface AboutRow {
  collectionId: string;
  rowId: string;
  rowCreatedAt: string;
}

type Nullable<T> = { [Key in keyof T]: T[Key] | null };

export interface TeamworkTables {
  dragoman_comments: AboutRow & {
    id: string;
    authorId: string | null;
    body: string;
    mentions: string;
    createdAt: string;
    editedAt: string | null;
  };
  dragoman_notifications: Nullable<AboutRow> & {
    id: string;
    userId: string;
    kind: string;
    actorId: string | null;
    commentId: string | null;
    text: string | null;
    createdAt: string;
    readAt: string | null;
  };
  dragoman_views: {
    id: string;
    collectionId: string;
    ownerId: string | null;
    name: string;
    shared: 0 | 1;
    state: string;
  };
}
