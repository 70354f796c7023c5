import { DataProvider, type ProviderStatus } from '../data-provider.js';
import type { TreeData, TreeEntry } from './tree-data.js';

/** A line under an open node that says that its children are loading, have failed or are none. */
export interface TreeNote<Node> {
  readonly about: TreeEntry<Node>;
}

export type TreeLine<Node> = TreeEntry<Node> | TreeNote<Node>;

/** Part of a tree as a provider's rows, so that whatever scrolls, selects or edits rows works on nodes too. */
export abstract class TreeRows<Node> extends DataProvider<Node> {
  private known?: { readonly revision: number; readonly lines: readonly TreeLine<Node>[] };

  constructor(readonly tree: TreeData<Node>) {
    super();
  }

  get size(): number {
    return this.lines.length;
  }

  override get status(): ProviderStatus {
    return this.parent?.branch?.status ?? 'loading';
  }

  override get error(): unknown {
    return this.parent?.branch?.error;
  }

  /** The entry whose children are the top rows. */
  abstract get parent(): TreeEntry<Node> | undefined;

  get lines(): readonly TreeLine<Node>[] {
    const { revision } = this.tree;
    if (this.known?.revision !== revision) this.known = { revision, lines: this.list() };
    return this.known.lines;
  }

  keyOf(node: Node): unknown {
    return this.tree.keyOf(node);
  }

  /** Nothing for a note. */
  entryAt(index: number): TreeEntry<Node> | undefined {
    const line = this.lines[index];
    return line && 'node' in line ? line : undefined;
  }

  rowAt(index: number): Node | undefined {
    return this.entryAt(index)?.node;
  }

  indexOf(key: unknown): number {
    const entry = this.tree.shape.byKey.get(key);
    return entry ? this.lines.indexOf(entry) : -1;
  }

  get(key: unknown): Node | undefined {
    return this.tree.shape.byKey.get(key)?.node;
  }

  replace(key: unknown, node: Node): void {
    this.tree.replace(key, node);
  }

  slice(start?: number, end?: number): Promise<Node[]> {
    const entries = this.lines.slice(start, end).filter((line) => 'node' in line);
    return Promise.resolve(entries.map(({ node }) => node));
  }

  override retry(): void {
    if (this.parent) this.tree.retry(this.parent);
  }

  protected abstract list(): readonly TreeLine<Node>[];
}

/** Every node whose ancestors are all open, from top to bottom. */
export class OutlineRows<Node> extends TreeRows<Node> {
  override problems = this.tree.problems;

  get parent(): TreeEntry<Node> {
    return this.tree.shape.root;
  }

  protected list(): TreeLine<Node>[] {
    const lines: TreeLine<Node>[] = [];
    const due = this.parent.children?.toReversed() ?? [];
    for (let entry = due.pop(); entry; entry = due.pop()) {
      lines.push(entry);
      if (!this.tree.isOpen(entry)) continue;
      const { children = [], branch } = entry;
      if (children.length === 0 || branch?.status === 'failed') lines.push({ about: entry });
      for (let position = children.length - 1; position >= 0; position--) due.push(children[position]!);
    }
    return lines;
  }
}

/** The children of the open node at one depth of the path from the root. */
export class LevelRows<Node> extends TreeRows<Node> {
  private readonly top: LevelRows<Node>;
  private readonly depth: number;
  /** The top level finds it for all. */
  private knownPath?: { readonly revision: number; readonly entries: readonly TreeEntry<Node>[] };

  constructor(
    tree: TreeData<Node>,
    private readonly above?: LevelRows<Node>,
  ) {
    super(tree);
    this.top = above?.top ?? this;
    this.depth = above ? above.depth + 1 : 0;
    // Each level has a display, and a problem of the whole tree is to be reported by one of them.
    if (!above) this.problems = tree.problems;
  }

  get parent(): TreeEntry<Node> | undefined {
    return this.above ? this.above.opened : this.tree.shape.root;
  }

  /** The row whose children are the next level. Of several open ones, it is the last that was opened. */
  get opened(): TreeEntry<Node> | undefined {
    return this.top.path[this.depth];
  }

  /** Each level's open entry, from the top. */
  private get path(): readonly TreeEntry<Node>[] {
    const { tree } = this;
    if (this.knownPath?.revision === tree.revision) return this.knownPath.entries;
    const { root, byKey } = tree.shape;
    const openUnder = new Map<TreeEntry<Node> | undefined, TreeEntry<Node>>();
    for (const key of tree.openKeys) {
      const entry = byKey.get(key);
      if (entry && tree.isOpen(entry)) openUnder.set(entry.parent, entry);
    }
    const entries: TreeEntry<Node>[] = [];
    for (let entry = openUnder.get(root); entry; entry = openUnder.get(entry)) entries.push(entry);
    return (this.knownPath = { revision: tree.revision, entries }).entries;
  }

  protected list(): readonly TreeEntry<Node>[] {
    return this.parent?.children ?? [];
  }
}
