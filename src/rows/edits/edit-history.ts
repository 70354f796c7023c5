const MOST_STEPS = 200;

/** The undo and redo stacks. A step is all the edits that one gesture made. */
export class EditHistory<Edit extends object> {
  private done: Set<Edit>[] = [];
  private undone: Set<Edit>[] = [];
  private readonly stepOf = new WeakMap<Edit, Set<Edit>>();
  private readonly remainderOf = new WeakMap<Set<Edit>, Set<Edit>>();

  record(step: Set<Edit>): void {
    if (step.size === 0) return;
    for (const edit of step) this.stepOf.set(edit, step);
    this.done = [...this.done.slice(1 - MOST_STEPS), step];
    this.undone = [];
  }

  /** Takes out an edit that did not happen after all, or can no longer be taken back. */
  forget(edit: Edit): void {
    this.stepOf.get(edit)?.delete(edit);
  }

  /** Lets an edit whose undo or redo failed be tried again, with the others of its step that did. */
  putBack(edit: Edit, direction: 'undo' | 'redo'): void {
    const [taken, stack] = [this.stepOf.get(edit)!, direction === 'undo' ? this.done : this.undone];
    taken.delete(edit);
    if (stack.length === 0 || stack.at(-1) !== this.remainderOf.get(taken)) stack.push(new Set());
    this.remainderOf.set(taken, stack.at(-1)!);
    this.stepOf.set(edit, stack.at(-1)!.add(edit));
  }

  /** Moves the top step to the other stack, and gives its edits. */
  take(direction: 'undo' | 'redo'): Edit[] {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    while (from.at(-1)?.size === 0) from.pop();
    const step = from.pop();
    if (step) to.push(step);
    return [...(step ?? [])];
  }
}
