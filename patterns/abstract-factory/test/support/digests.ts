export const weekly = {
  title: "This week",
  posts: [
    { title: "Tabs", url: "https://example.com/1" },
    { title: "Spaces", url: "http://example.com/2" },
  ],
  unsubscribeUrl: "https://example.com/stop",
};

export const withPost = (title, url = "https://example.com/1") => ({
  ...weekly,
  posts: [{ title, url }],
});
