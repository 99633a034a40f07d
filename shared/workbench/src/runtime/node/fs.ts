import { homedir, tmpdir } from "node:os";
import { fs } from "memfs";

for (const folder of [tmpdir(), homedir(), process.cwd()])
  fs.mkdirSync(folder, { recursive: true });

// memfs takes an encoding here only as a field of the options.
const createReadStream = fs.createReadStream.bind(fs);
fs.createReadStream = (path, options) =>
  typeof options === "string" && Buffer.isEncoding(options)
    ? createReadStream(path).setEncoding(options)
    : createReadStream(path, options);

export default fs;
