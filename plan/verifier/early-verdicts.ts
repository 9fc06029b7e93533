// A verdict needs one verifier, and the report all the cycles. So each verdict is shown as soon as it can be.
import type { Store } from '../../pipeline/store/store.js';
import type { RunEvent } from '../../pipeline/tasks/events.js';
import type { Input, Task } from '../../pipeline/tasks/task.js';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import type { DisputedPlan, EvaluateParams } from '../../stages/evaluate/verifier/plan.js';
import { evaluateVerdicts } from '../../stages/evaluate/verifier/verdicts.js';
import { verdictLine } from '../../stages/report/verifier/wording.js';

export interface EarlyVerdict {
  plan: DisputedPlan;
  /** By their names in the plan. */
  tasks: Map<string, Task>;
}

export function earlyVerdictsOf(
  { variants: [variant] }: EvaluateParams,
  inputs: Record<string, Input>,
): EarlyVerdict[] {
  if (variant.validations.length === 0) return [];
  return variant.disputed.map((plan) => ({
    plan: { ...plan, paragraphs: [] },
    tasks: new Map(
      [plan.verifier, plan.features].map((name) => [name, (inputs[name] as { task: Task }).task]),
    ),
  }));
}

/** Returns what to do with each event. It says nothing in a run that has no verifier to train or validate. */
export function verdictAnnouncer(
  verdicts: EarlyVerdict[],
  records: Map<Task, TaskRecord>,
  { objects }: Store,
  notify: (message: string) => void,
): (event: RunEvent) => void {
  const waiting = new Set(verdicts);
  let isLongRun = false;
  return (event) => {
    isLongRun ||= event.type === 'queued' && Boolean(event.task.isHeavy);
    if (!isLongRun || event.type === 'notice') return;
    for (const verdict of waiting) {
      if (![...verdict.tasks.values()].every((task) => records.has(task))) continue;
      waiting.delete(verdict);
      const [found] = evaluateVerdicts([verdict.plan], {
        objects,
        read: (kind, input) => objects.artifact(kind, records.get(verdict.tasks.get(input)!)!.outputs.main),
      });
      notify(`Verdict on ${verdictLine(found)}`);
    }
  };
}
