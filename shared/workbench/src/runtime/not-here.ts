/** For what only Node has. `what` is such as "module 'node:http'". */
export function notHere(what: string): Error {
  const advice = "Press Download, and carry on in that folder with the `kata` command.";
  return new Error(`The browser has no ${what}. ${advice}`);
}
