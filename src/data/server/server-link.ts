import { checkedReply, type CheckedReply, type FetchRows, type Query, type Span } from './async-request.js';

/** What changed while a request was under way. Its reply may have been read before those changes or after them. */
export class Crossing<Row> {
  /** By key; `undefined` for a row that was removed. */
  readonly rows = new Map<unknown, Row | undefined>();
  removals = 0;
  /** How often any row may have changed its position. */
  moves = 0;
  notices = 0;
  /** Whether rows may have changed of which there was no notice. */
  refreshed = false;

  get disturbed(): boolean {
    return this.notices > 0 || this.moved;
  }

  get moved(): boolean {
    return this.moves > 0;
  }

  /** The changed rows that are not among some that were read. */
  rowsBeyond(read: { has(key: unknown): boolean }): Row[] {
    return [...this.rows].flatMap(([key, row]) => (row === undefined || read.has(key) ? [] : [row]));
  }
}

/** Calls the application's function, and keeps what must win over its replies: notices that cross them, and edits. */
export class ServerLink<Row> {
  query: Query = { sort: [], filters: {}, quickFilter: '' };
  /** Changed copies that the server has not confirmed, by key. */
  readonly edits = new Map<unknown, Row>();
  private readonly crossings = new Set<Crossing<Row>>();

  constructor(
    private readonly fetchRows: FetchRows<Row>,
    readonly keyOf: (row: Row) => unknown,
    readonly blockSize: number,
  ) {}

  async read(span: Span, { readLines, ...query }: Query, signal: AbortSignal): Promise<CheckedReply<Row>> {
    const { fetchRows } = this;
    if (readLines) return readLines(span, signal) as Promise<CheckedReply<Row>>;
    return checkedReply(await fetchRows({ ...span, ...query, signal }), this.blockSize, this.keyOf);
  }

  /** Records the changes that come while some work is under way. */
  async watch<Result>(work: (crossing: Crossing<Row>) => Promise<Result>): Promise<Result> {
    const crossing = new Crossing<Row>();
    this.crossings.add(crossing);
    try {
      return await work(crossing);
    } finally {
      this.crossings.delete(crossing);
    }
  }

  /** Rows of a reply as they are now. */
  amend(rows: readonly Row[], crossing: Crossing<Row>): Row[] {
    return rows.flatMap((row) => {
      const key = this.keyOf(row);
      const latest = this.edits.get(key) ?? (crossing.rows.has(key) ? crossing.rows.get(key) : row);
      return latest === undefined ? [] : [latest];
    });
  }

  /** The server has changed a row, or with none given, removed it. */
  noteChange(key: unknown, row?: Row): void {
    this.edits.delete(key);
    for (const crossing of this.crossings) {
      crossing.rows.set(key, row);
      crossing.notices++;
      if (row === undefined) crossing.removals++;
    }
  }

  /** Any row may have changed, and the server's word now wins over the edits. */
  noteRefresh(): void {
    this.edits.clear();
    this.noteMove();
    for (const crossing of this.crossings) crossing.refreshed = true;
  }

  noteMove(): void {
    for (const crossing of this.crossings) crossing.moves++;
  }
}

export function rowsKeptMoving(): Error {
  return new Error('Rows moved while they were being read, so some would be missing. Try again.');
}

export function unstableOrder(start: number): Error {
  return new Error(
    `The rows from position ${start} repeat rows from elsewhere. The server must honour start, give each row a key of its own, and break ties in its order.`,
  );
}
