import type { Clock } from "./clock.ts";

/** Time-out: turns silence into a failure, even if `call` ignores its signal. */
export async function withTimeout<T>(
  { ms, clock }: { readonly ms: number; readonly clock: Clock },
  call: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = clock.schedule(ms, () => controller.abort(new Error(`No answer in ${ms} ms.`)));
  try {
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      call(signal).then(resolve, reject);
    });
  } finally {
    cancel();
  }
}
