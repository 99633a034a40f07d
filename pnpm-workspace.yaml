packages:
  - patterns/*
  - katas/*
  - shared/*
  - docs

# `pnpm test` or `pnpm start` in a fresh clone installs first.
verifyDepsBeforeRun: install

# Use the pnpm that was started; `engines` sets the oldest. `packageManager` is there for turbo.
# By default pnpm would download that exact version, which fails on a mirror without signatures.
pmOnFail: ignore

# esbuild's binary arrives as a package of its own, so its install script has nothing to do.
allowBuilds:
  esbuild: false

# The root package.json repeats these ranges, because npm cannot read `catalog:` when it installs
# the course. A test in shared/kata keeps the two equal. The runner uses experimental interfaces of
# typescript and vitest, and npm installs the course with no lockfile, so those two are exact.
catalog:
  "@babel/parser": ^7.29.21
  "@clack/prompts": ^1.9.0
  "@hono/node-server": ^1.19.20
  "@types/node": ^20.19.43
  chokidar: ^4.0.3
  commander: ^14.0.3
  esbuild: ~0.28.0
  fast-check: ^4.11.1
  fastest-levenshtein: ^1.0.16
  graphql: ^16.15.0
  hono: ^4.13.27
  libsql: ^0.5.29
  marked: ^15.0.8
  sucrase: ^3.35.0
  tsx: ^4.23.16
  typescript: 7.1.2
  vite: ^8.4.4
  vitest: 4.1.12
  wrap-ansi: ^9.0.2
  zod: ^4.6.7
