const MOST_STEPS = 200;

interface Step<State> {
  state: State;
  /** What was done to it. */
  label: string;
}

/** The states before the present one, and those that were undone. */
export class UndoList<State> {
  private readonly done: Step<State>[] = [];
  private undone: Step<State>[] = [];
  private isOpen = false;

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  /** A change that `goesOn`, as typing does, is one step with those just before it. */
  record(before: State, label: string, goesOn = false): void {
    if (!(goesOn && this.isOpen && this.undoLabel === label)) this.done.push({ state: before, label });
    if (this.done.length > MOST_STEPS) this.done.shift();
    this.undone = [];
    this.isOpen = goesOn;
  }

  undo = (present: State): State => this.move(present, this.done, this.undone);

  redo = (present: State): State => this.move(present, this.undone, this.done);

  private move(present: State, from: Step<State>[], to: Step<State>[]): State {
    const step = from.pop();
    if (step) to.push({ state: present, label: step.label });
    this.isOpen = false;
    return step ? step.state : present;
  }
}
