export interface PublicationFields {
  publishedAt: Date | null;
  publishedBy: string | null;
}

export interface Article extends PublicationFields {
  readonly title: string;
}

export const UNPUBLISHED = {
  publishedAt: null,
  publishedBy: null,
} satisfies Record<keyof PublicationFields, null>;

export function draft(title: string): Article {
  return { title, ...UNPUBLISHED };
}
