/** Gives `itemAt(1)`, `itemAt(2)` and so on. It throws where a real source would hang the test. */
export function endless(itemAt = (n) => n) {
  const source = {
    read: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        while (source.read < 1000) yield itemAt(++source.read);
        throw new Error("Read 1000 items of an endless source. Is one of the steps eager?");
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}
