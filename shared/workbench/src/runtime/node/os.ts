// The machine that the stand-in for `fs` belongs to: a small Linux.
export const EOL = "\n";
export const platform = () => "linux";
export const type = () => "Linux";
export const hostname = () => "localhost";
export const tmpdir = () => "/tmp";
export const homedir = () => "/home/learner";
export const availableParallelism = () => navigator.hardwareConcurrency;
