/** True when `base` proves that the odd number `candidate` is composite. */
export function isWitness(base: number, candidate: number): boolean {
  const n = BigInt(candidate);
  let exponent = n - 1n;
  while (exponent % 2n === 0n) exponent /= 2n;

  let x = powMod(BigInt(base), exponent, n);
  if (x === 1n) return false;
  for (; exponent < n - 1n; exponent *= 2n) {
    if (x === n - 1n) return false;
    x = (x * x) % n;
  }
  return true;
}

function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  let square = base;
  for (let bits = exponent; bits > 0n; bits /= 2n) {
    if (bits % 2n === 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}
