// A verdict needs one verifier, and the report all the cycles. So each verdict is shown as soon as it can be.
import { Store } from '../../pipeline/store/store.js';
import type { Emit } from '../../pipeline/tasks/events.js';
import type { Task } from '../../pipeline/tasks/task.js';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import type { VariantPlan } from '../../stages/evaluate/verifier/plan.js';
import { evaluateVerdicts } from '../../stages/evaluate/verifier/verdicts.js';
import { verdictLine } from '../../stages/report/verifier/wording.js';
import type { PlanContext } from '../tasks/context.js';

/** It says nothing in a run that has no verifier to train or validate. */
export function verdictAnnouncer(
  { disputed, validations }: VariantPlan,
  { inputs, notify }: PlanContext,
  { records, store: { objects } }: { records: Map<Task, TaskRecord>; store: Store },
): Emit {
  const waiting = new Set(validations.length > 0 ? disputed : []);
  const recordOf = (input: string): TaskRecord | undefined => records.get(inputs[input] as Task);
  let isLongRun = false;
  return (event) => {
    isLongRun ||= event.type === 'queued' && Boolean(event.task.isHeavy);
    if (!isLongRun || event.type === 'notice') return;
    for (const plan of waiting) {
      if (!recordOf(plan.verifier) || !recordOf(plan.features)) continue;
      waiting.delete(plan);
      const [found] = evaluateVerdicts([{ ...plan, paragraphs: [] }], {
        objects,
        readAt: (kind, input) => objects.artifact(kind, recordOf(input)!.outputs.main),
      });
      notify(`Verdict on ${verdictLine(found)}`);
    }
  };
}
