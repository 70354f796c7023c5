/** A value as an error message should quote it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reports faults that have no caller to throw to. One that recurs on every row or every redraw is reported once. */
export class Problems {
  readonly listeners = new Set<(error: Error) => void>();
  private readonly reported = new Set<string>();

  report(summary: string, cause?: unknown): void {
    if (this.reported.has(summary)) return;
    this.reported.add(summary);
    const error = cause === undefined ? new Error(summary) : new Error(`${summary}: ${messageOf(cause)}`, { cause });
    console.error(error);
    for (const listener of this.listeners) listener(error);
  }
}
