import { onTestFinished, vi } from 'vitest';

/** For the rest of a test each look at the clock takes a millisecond, so a slice has as many steps on any machine. */
export function countSlicesInSteps() {
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  onTestFinished(() => clock.mockRestore());
}
