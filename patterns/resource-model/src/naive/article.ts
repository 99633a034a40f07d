export interface Article {
  readonly title: string;
  status: "draft" | "published";
  publishedAt: Date | null;
  publishedBy: string | null;
}

export function draft(title: string): Article {
  return { title, status: "draft", publishedAt: null, publishedBy: null };
}
