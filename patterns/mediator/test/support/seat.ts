/** Joins someone to the room, and keeps what their screen shows. */
export function seat(room, name, react = (_message) => {}) {
  const seen: string[] = [];
  const member = room.join(name, (message) => {
    seen.push(`${message.from}: ${message.text}`);
    react(message);
  });
  return { seen, send: (text) => member.send(text), leave: () => member.leave() };
}
