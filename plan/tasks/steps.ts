import { flatInputs, type Task, type Wired } from '../../pipeline/tasks/task.js';
import type { Step } from '../../pipeline/worker/task-io.js';

/** Every step, so that the type checker holds a task's parameters, inputs and outputs to the file that has them. */
interface Steps {
  'fetch/dataset': typeof import('../../stages/fetch/dataset.js');
  'fetch/library': typeof import('../../stages/fetch/library.js');
  'clean/library-work': typeof import('../../stages/clean/library-work.js');
  'clean/text': typeof import('../../stages/clean/text.js');
  'segment/library': typeof import('../../stages/segment/library.js');
  'segment/sentences': typeof import('../../stages/segment/sentences.js');
  'segment/windows': typeof import('../../stages/segment/windows.js');
  'featurise/method-borrowings': typeof import('../../stages/featurise/method-borrowings.js');
  'featurise/method-close': typeof import('../../stages/featurise/method-close.js');
  'featurise/method-lists': typeof import('../../stages/featurise/method-lists.js');
  'featurise/method-warnings': typeof import('../../stages/featurise/method-warnings.js');
  'featurise/method': typeof import('../../stages/featurise/method.js');
  'featurise/verifier-corpus': typeof import('../../stages/featurise/verifier-corpus.js');
  'featurise/verifier-text': typeof import('../../stages/featurise/verifier-text.js');
  'select/library': typeof import('../../stages/select/library.js');
  'select/method': typeof import('../../stages/select/method.js');
  'select/verifier': typeof import('../../stages/select/verifier.js');
  'cross-validate/method': typeof import('../../stages/cross-validate/method.js');
  'cross-validate/verifier-equal-data': typeof import('../../stages/cross-validate/verifier-equal-data.js');
  'cross-validate/verifier-orders': typeof import('../../stages/cross-validate/verifier-orders.js');
  'cross-validate/verifier': typeof import('../../stages/cross-validate/verifier.js');
  'train/method-calibration': typeof import('../../stages/train/method-calibration.js');
  'train/method-tagger': typeof import('../../stages/train/method-tagger.js');
  'train/method-library': typeof import('../../stages/train/method-library.js');
  'train/method': typeof import('../../stages/train/method.js');
  'train/verifier': typeof import('../../stages/train/verifier.js');
  'evaluate/explore': typeof import('../../stages/evaluate/explore.js');
  'evaluate/method-one-hand': typeof import('../../stages/evaluate/method-one-hand.js');
  'evaluate/method-rival': typeof import('../../stages/evaluate/method-rival.js');
  'evaluate/method-pair': typeof import('../../stages/evaluate/method-pair.js');
  'evaluate/method-pair-alone': typeof import('../../stages/evaluate/method-pair-alone.js');
  'evaluate/method-text': typeof import('../../stages/evaluate/method-text.js');
  'evaluate/methods': typeof import('../../stages/evaluate/methods.js');
  'evaluate/seams': typeof import('../../stages/evaluate/seams.js');
  'evaluate/seams-text': typeof import('../../stages/evaluate/seams-text.js');
  'evaluate/settled': typeof import('../../stages/evaluate/settled.js');
  'evaluate/verifier': typeof import('../../stages/evaluate/verifier.js');
  'report/explore': typeof import('../../stages/report/explore.js');
  'report/methods': typeof import('../../stages/report/methods.js');
  'report/seams': typeof import('../../stages/report/seams.js');
  'report/settled': typeof import('../../stages/report/settled.js');
  'report/verifier': typeof import('../../stages/report/verifier.js');
}

export type StepName = keyof Steps;

type Signature<Name extends StepName> =
  Steps[Name]['run'] extends Step<infer Params, infer Inputs, infer Outputs, infer Context>
    ? { params: Params; inputs: Wired<Inputs>; outputs: Outputs; context: Context }
    : never;

export type ParamsOf<Name extends StepName> = Signature<Name>['params'];

export type OutputsOf<Name extends StepName> = Signature<Name>['outputs'];

/** A planned task of that step. */
export type TaskOf<Name extends StepName> = Task<OutputsOf<Name>>;

export interface StepTask<Name extends StepName> extends Omit<
  Task,
  'id' | 'stage' | 'step' | 'params' | 'inputs' | 'context'
> {
  params: ParamsOf<Name>;
  inputs: Signature<Name>['inputs'];
  context?: Signature<Name>['context'];
}

/** Collects tasks, each once however often it is asked for. */
export class TaskSet {
  private readonly byName = new Map<string, Task>();
  private readonly ids = new Set<string>();

  /** Sets with one `pool` share the tasks that clean a file, so that a run which plans twice meets each once. */
  constructor(private readonly pool?: TaskSet) {}

  get all(): Task[] {
    return [...this.byName.values()];
  }

  /** A task is known by its step and the parts of its name. Users' names may hold spaces, so their join is only shown. */
  add<Name extends StepName>(stepName: Name, name: string[], make: () => StepTask<Name>): TaskOf<Name> {
    const key = JSON.stringify([stepName, ...name]);
    if (!this.byName.has(key))
      this.byName.set(
        key,
        this.pool && stepName === 'clean/text'
          ? this.pool.add(stepName, name, make)
          : this.named(stepName, name, make()),
      );
    return this.byName.get(key) as TaskOf<Name>;
  }

  private named<Name extends StepName>(stepName: Name, name: string[], task: StepTask<Name>): Task {
    const [stage, step] = stepName.split('/');
    const joined = [stage, ...name].filter(Boolean).join(' ');
    let id = joined;
    for (let copy = 2; this.ids.has(id); copy++) id = `${joined} (${copy})`;
    this.ids.add(id);
    return { id, stage, step, ...task, inputs: flatInputs(task.inputs) } as Task;
  }
}
