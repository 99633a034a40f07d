export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}

export function average(numbers: readonly number[]): number {
  return sum(numbers) / numbers.length;
}
