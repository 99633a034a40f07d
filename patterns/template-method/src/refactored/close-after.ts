/** An error thrown in `finally` replaces the one before it. This reports both. */
export async function closeAfter(failures: readonly unknown[], close: () => Promise<void>) {
  try {
    await close();
  } catch (error) {
    if (failures.length === 0) throw error;
    const errors = [...failures, error];
    throw new AggregateError(errors, errors.map(String).join("\nClosing also failed: "));
  }
}
