export const isPrime = (n: number): boolean => {
  if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);
  if (Math.floor(Math.sqrt(n)) ** 2 === n || (n !== 2 && n % 2 === 0) || n <= 1) return false;
  for (let d = 3; d * d <= n; d += 2) {
    if (n % d === 0) {
      return false;
    }
  }
  return true;
};
