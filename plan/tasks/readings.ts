// Which files are documents can depend on what is in them. So a run plans, cleans what is new, and plans again.
import { InputError } from '../../lib/errors.js';
import { hashOf } from '../../pipeline/files/hash.js';
import type { Store } from '../../pipeline/store/store.js';
import { fingerprintOf } from '../../pipeline/tasks/fingerprint.js';
import type { Task } from '../../pipeline/tasks/task.js';
import { TEXT_NOTES } from '../../schemas/source/texts.js';
import { type Facts, type FactSource, readFacts } from '../corpus/facts.js';
import { inCorpus } from '../corpus/open.js';
import { type CleaningContext, cleanTask } from './context.js';
import { TaskSet } from './steps.js';

/** Gives the facts about the files of a study's corpora from the store's records of the clean stage. */
export class Readings {
  readonly tasks = new TaskSet();
  /** Of the tasks that were asked about, those with a record and those without. */
  readonly read = new Set<Task>();
  readonly unread = new Set<Task>();

  constructor(
    private readonly store: Store,
    private readonly context: Omit<CleaningContext, 'tasks'>,
    public isProvisional: boolean,
  ) {}

  sourceFor(corpus: string): FactSource {
    const { normalise, citations, explore } = this.context.study;
    const isProvisional = (): boolean => this.isProvisional && this.unread.size > 0;
    return {
      get isProvisional(): boolean {
        return isProvisional();
      },
      factsOf: (file, isNeeded) => {
        const task = cleanTask(
          { ...this.context, tasks: this.tasks },
          inCorpus({ name: corpus }, file),
          explore && true,
        );
        const stored = this.stored(task);
        (stored ? this.read : this.unread).add(task);
        (stored ? this.unread : this.read).delete(task);
        return (
          stored ?? (isNeeded && !this.isProvisional ? readFacts(file, { normalise, citations }) : undefined)
        );
      },
    };
  }

  private stored(task: Task): Facts | undefined {
    const record = this.store.records.get(hashOf(fingerprintOf(task, () => undefined as never)));
    try {
      return record && this.store.objects.artifact(TEXT_NOTES, record.outputs.notes);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
