// Packs the library and uses it as a stranger would: from npm, in an empty project, on plain Node.
// It needs the registry, so it is not part of `pnpm test`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";

const library = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "service-consumer-"));

// pnpm points Node at the workspace's packages through the environment. A stranger has none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => name !== "NODE_PATH" && name !== "NODE_OPTIONS"),
);

function run(command: string, args: string[], cwd = project): string {
  console.log(`$ ${command} ${args.join(" ")}`);
  try {
    const shell = process.platform === "win32";
    return execFileSync(command, args, { cwd, env, shell, encoding: "utf8", timeout: 300_000 });
  } catch (error) {
    if (error instanceof Error && "stdout" in error) console.error(error.stdout);
    throw error;
  }
}

/** The version that the workspace is tested with. */
function pinned(name: string): string {
  const own = join(library, "node_modules", name);
  const folder = existsSync(own) ? own : join(library, "../../node_modules", name);
  const manifest = readFileSync(join(folder, "package.json"));
  const { version } = z.object({ version: z.string() }).parse(JSON.parse(manifest.toString()));
  return `${name}@${version}`;
}

function write(name: string, content: string | object): void {
  writeFileSync(
    join(project, name),
    typeof content === "string" ? content : JSON.stringify(content),
  );
}

const install = (...args: string[]) => run("npm", ["install", "--no-audit", "--no-fund", ...args]);

try {
  run("pnpm", ["pack", "--out", join(project, "service.tgz")], library);
  write("package.json", { private: true, type: "module" });
  install("./service.tgz");

  // With vitest not installed, a main entry that loaded it could not start.
  assert(!existsSync(join(project, "node_modules/vitest")), "vitest came with the library");
  for (const file of ["README.md", "LICENSE"]) {
    assert(existsSync(join(project, "node_modules/@pattern-katas/service", file)), `No ${file}`);
  }
  write(
    "main.js",
    `import { service } from "@pattern-katas/service";
     import { z } from "zod";
     const Double = service("Double")
       .inputs({ n: z.number() })
       .outputs({ twice: z.number() })
       .step("double", ({ inputs }) => ({ twice: inputs.n * 2 }));
     console.log(JSON.stringify(await Double.call({ n: 21 })));`,
  );
  assert.deepEqual(JSON.parse(run("node", ["main.js"])), { ok: true, value: { twice: 42 } });

  // The guide's examples and the type tests, against the packed JavaScript and declarations.
  const databases = ["libsql", "@electric-sql/pglite", "drizzle-orm"];
  install(...["typescript", "@types/node", "vitest", ...databases].map(pinned));
  cpSync(join(library, "examples"), join(project, "examples"), { recursive: true });
  for (const name of ["service.test-d.ts", "testing.test-d.ts"]) {
    const source = readFileSync(join(library, "test", name), "utf8");
    write(name, source.replaceAll(/\.\.\/src(\/testing)?\/index\.ts/g, "@pattern-katas/service$1"));
  }
  write("tsconfig.json", {
    compilerOptions: {
      target: "es2023",
      module: "nodenext",
      types: ["node"],
      strict: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      // A consumer that is itself a library must be able to name the types of its services.
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "types",
    },
  });
  run("npm", ["exec", "--no", "--", "tsc"]);
  run("npm", ["exec", "--no", "--", "vitest", "run"]);
  console.log("The packed library installs, runs on plain Node and type-checks.");
} finally {
  rmSync(project, { recursive: true, force: true });
}
