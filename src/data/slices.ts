/**
 * Long work, written as a generator that yields wherever it can be paused, `'show'` when it has rows to show,
 * and `'alone'` before what needs a slice of its own.
 */
export type Steps<Result = void> = Generator<'show' | 'alone' | void, Result, void>;

const CHUNK = 4096;
const SLICE_MS = 12;

/**
 * Covers `0..count` with calls of `work`. The hot loop lives in that plain function, which engines optimise best.
 * The more `cells` each item has, the fewer a call gets.
 */
export function* inChunks(count: number, work: (start: number, end: number) => void, cells = 1): Steps {
  const chunk = Math.ceil(CHUNK / (cells || 1));
  for (let start = 0; start < count; start += chunk) {
    work(start, Math.min(count, start + chunk));
    yield;
  }
}

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs the work in slices, between which the page paints and takes input. Until it has had rows to show, they are
 * `leadMs` long. Rejects once `signal` aborts.
 */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
  sliceMs = SLICE_MS,
  leadMs = sliceMs,
): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const deadline = performance.now() + leadMs;
    let step = steps.next();
    while (!step.done && !step.value && performance.now() < deadline && !signal?.aborted) step = steps.next();
    if (step.done) return step.value;
    if (step.value === 'show') {
      leadMs = sliceMs;
      await nextFrame();
    }
    await nextTask();
  }
}

/** A hidden page has no frames, and a server none at all. */
function nextFrame(): Promise<unknown> | undefined {
  if (typeof requestAnimationFrame === 'undefined') return undefined;
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 4 * SLICE_MS);
  });
}

interface TaskScheduler {
  postTask(task: () => void, options: { priority: 'background' }): unknown;
}

/** A timer alone would idle for 4 ms each time, and for a second in a background tab. */
export function nextTask(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: Partial<TaskScheduler> };
  return new Promise((resolve) => {
    if (scheduler?.postTask) {
      // Frames go before background tasks. The timer keeps a page that is never idle from starving the work.
      scheduler.postTask(() => resolve(), { priority: 'background' });
      setTimeout(resolve, 4 * SLICE_MS);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
