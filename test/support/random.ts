/** A repeatable stream of numbers from 0 up to 1: the Lehmer generator with Park and Miller's constants. */
export function seededRandom(seed: number) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
