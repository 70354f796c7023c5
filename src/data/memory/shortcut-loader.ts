import type { Steps } from '../slices.js';
import type * as Shortcuts from './shortcuts/index.js';

/** Quicker ways to the same results, once they have come. Until then, and if they never do, the plain ways serve. */
export let shortcuts: typeof Shortcuts | undefined;
let loading: Promise<typeof shortcuts> | undefined;

export function loadShortcuts(): Promise<typeof shortcuts> {
  return (loading ??= import('./shortcuts/index.js').then(
    (loaded) => (shortcuts = loaded),
    () => undefined,
  ));
}

/** Takes the plain steps until there are shortcuts, and again if the `quick` ones give nothing. */
export function* hastened<Result>(
  plain: Steps<Result>,
  quick: (loaded: typeof Shortcuts) => Steps<Result | undefined>,
): Steps<Result> {
  for (; !shortcuts; yield) {
    const step = plain.next();
    if (step.done) return step.value;
  }
  return (yield* quick(shortcuts)) ?? (yield* plain);
}
