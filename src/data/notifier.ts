/** Tells listeners of all the changes made in one turn with one call. */
export class Notifier<Notice> {
  private readonly listeners = new Set<(notice: Notice) => void>();
  private scheduled = false;

  /** `collect` gives the notice for the turn's changes, or `undefined` if they came to nothing. */
  constructor(private readonly collect: () => Notice | undefined) {}

  subscribe(listener: (notice: Notice) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      let notice: Notice | undefined;
      try {
        notice = this.collect();
      } finally {
        this.scheduled = false;
      }
      if (notice !== undefined) for (const listener of [...this.listeners]) listener(notice);
    });
  }
}
