import { homedir, tmpdir } from "node:os";
import { fs } from "memfs";

for (const folder of [tmpdir(), homedir(), process.cwd()])
  fs.mkdirSync(folder, { recursive: true });

export default fs;
