import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The builder writes its own SQL beside the old function",
    refusedBy: "`selectQuery`, `build` and `buildCount` share the code that writes each clause.",
    edits: [
      {
        file: "index.ts",
        append: `
interface State {
  columns: string[];
  table?: string;
  groups: Condition[][];
  sorts: string[];
  limit?: number;
  offset: number;
}

export function select(...columns: string[]) {
  return chain({ columns, groups: [], sorts: [], offset: 0 });
}

function chain(s: State) {
  const filter = s.groups.map((g) => \`(\${g.map(compare).join(" OR ") || "0"})\`).join(" AND ") || "1";
  const values = s.groups.flat().map(([, , value]) => value);
  const order = s.sorts.length > 0 ? \` ORDER BY \${s.sorts.join(", ")}\` : "";
  return {
    from: (table: string) => chain({ ...s, table }),
    where: (...one: Condition) => chain({ ...s, groups: [...s.groups, [one]] }),
    whereAny: (...any: Condition[]) => chain({ ...s, groups: [...s.groups, any] }),
    orderBy: (by: string, way = "asc") =>
      chain({ ...s, sorts: [...s.sorts, \`\${quote(by)} \${oneOf(["asc", "desc"], way)}\`] }),
    limit: (limit: number) => chain({ ...s, limit }),
    offset: (offset: number) => chain({ ...s, offset }),
    buildCount: () => ({
      sql: \`SELECT COUNT(*) AS total FROM \${quote(s.table ?? "")} WHERE \${filter}\`,
      params: values,
    }),
    build: () => ({
      sql: \`SELECT \${s.columns.map(quote).join(", ") || "*"} FROM \${quote(s.table ?? "")} WHERE \${filter}\${order} LIMIT ? OFFSET ?\`,
      params: [...values, s.limit ?? -1, s.offset],
    }),
  };
}
`,
      },
    ],
  },
  {
    title: "The builder edits the SQL that `selectQuery` returns",
    refusedBy: "`build` and `buildCount` do not call `selectQuery`.",
    edits: [
      {
        file: "index.ts",
        append: `
interface State {
  columns: string[];
  table?: string;
  groups: Condition[][];
  sorts: string[];
  limit?: number;
  offset: number;
}

export function select(...columns: string[]) {
  return chain({ columns, groups: [], sorts: [], offset: 0 });
}

function chain(s: State) {
  const filter = s.groups.map((g) => \`(\${g.map(compare).join(" OR ") || "0"})\`).join(" AND ") || "1";
  const values = s.groups.flat().map(([, , value]) => value);
  const order = s.sorts.length > 0 ? \` ORDER BY \${s.sorts.join(", ")}\` : "";
  return {
    from: (table: string) => chain({ ...s, table }),
    where: (...one: Condition) => chain({ ...s, groups: [...s.groups, [one]] }),
    whereAny: (...any: Condition[]) => chain({ ...s, groups: [...s.groups, any] }),
    orderBy: (by: string, way = "asc") =>
      chain({ ...s, sorts: [...s.sorts, \`\${quote(by)} \${oneOf(["asc", "desc"], way)}\`] }),
    limit: (limit: number) => chain({ ...s, limit }),
    offset: (offset: number) => chain({ ...s, offset }),
    buildCount: () => ({
      sql: \`SELECT COUNT(*) AS total FROM \${quote(s.table ?? "")} WHERE \${filter}\`,
      params: values,
    }),
    build() {
      const old = selectQuery(s.table ?? "", s.columns, [], [], undefined, "asc", s.limit, s.offset);
      const sql = old.sql.replace(" LIMIT", \` WHERE \${filter}\${order} LIMIT\`);
      return { sql, params: [...values, ...old.params] };
    },
  };
}
`,
      },
    ],
  },
] satisfies Shortcut[];
