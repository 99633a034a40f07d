export function sum(numbers: readonly number[]): number {
  let total = 0;
  for (const n of numbers) total += n;
  return total;
}

export function average(numbers: readonly number[]): number {
  return sum(numbers) / numbers.length;
}
