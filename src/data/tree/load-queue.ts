import { isPromise, type BranchLoader } from './tree-branch.js';

type Answer<Node> = ReturnType<BranchLoader<Node>>;

const MOST_AT_ONCE = 12;
/** Answers are held until they are this share of those already given, so that a tree is rebuilt for few of them. */
const BATCH_SHARE = 1 / 8;
const LONGEST_HOLD_MS = 100;

/** Lets a tree have only so many requests under way, and hands on the answers to those that waited in batches. */
export class LoadQueue {
  private running = 0;
  private readonly waiting: (() => void)[] = [];
  /** How many at the front of `waiting` came in this turn. They go before the older ones, as the user is looking at them. */
  private newest = 0;
  private readonly held: (() => void)[] = [];
  /** Since the queue was last idle. */
  private given = 0;
  private timer?: ReturnType<typeof setTimeout>;

  /** Where there is room the loader is called at once, and its answer is given as it is. */
  queued<Node>(loader: BranchLoader<Node>): BranchLoader<Node> {
    return (signal) => {
      if (this.running < MOST_AT_ONCE) return this.start(loader, signal);
      if (this.newest === 0) queueMicrotask(() => (this.newest = 0));
      return new Promise((resolve) => {
        this.waiting.splice(this.newest++, 0, () => resolve(signal.aborted ? undefined : this.batched(loader, signal)));
      });
    };
  }

  private async batched<Node>(loader: BranchLoader<Node>, signal: AbortSignal): Promise<Awaited<Answer<Node>>> {
    let release: () => void;
    const answer = this.start(loader, signal, () => this.held.push(release));
    if (isPromise(answer)) await new Promise<void>((resolve) => (release = resolve));
    return answer;
  }

  private start<Node>(loader: BranchLoader<Node>, signal: AbortSignal, onEnd?: () => void): Answer<Node> {
    const given = loader(signal);
    if (!isPromise(given)) return given;
    // A query builder sends its request again at each `then`.
    const answer = Promise.resolve(given);
    this.running++;
    let hasEnded = false;
    const end = (): void => {
      if (hasEnded) return;
      hasEnded = true;
      this.running--;
      onEnd?.();
      this.advance();
    };
    // Whoever aborts one request may be about to abort those that wait.
    signal.addEventListener('abort', () => queueMicrotask(end));
    answer.then(end, end);
    return answer;
  }

  private advance(): void {
    while (this.running < MOST_AT_ONCE && this.waiting.length > 0) this.waiting.shift()!();
    if (this.running === 0 || this.held.length >= BATCH_SHARE * this.given) this.give();
    else this.timer ??= setTimeout(() => this.give(), LONGEST_HOLD_MS);
  }

  private give(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.given = this.running === 0 ? 0 : this.given + this.held.length;
    for (const resolve of this.held.splice(0)) resolve();
  }
}
