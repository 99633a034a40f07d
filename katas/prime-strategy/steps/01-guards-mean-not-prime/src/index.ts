export function isPrime(n: number): boolean {
  if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);

  if (n < 2) return false;
  if (n > 2 && n % 2 === 0) return false;

  const root = Math.floor(Math.sqrt(n));
  if (root * root === n) return false;

  for (let divisor = 3; divisor <= root; divisor += 2) {
    if (n % divisor === 0) return false;
  }
  return true;
}
