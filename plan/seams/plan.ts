import { NO_CORPUS } from '../../lib/attribution/corpus/resolve.js';
import { outputOf } from '../../pipeline/tasks/task.js';
import { withTitles } from '../corpus/labels.js';
import { disputedTexts } from '../corpus/open.js';
import { cleanTask, type PlanContext, type Planned, textPlan } from '../tasks/context.js';

/** Each text is searched in a task of its own. */
export function planSeams(context: PlanContext): Planned<'evaluate/seams'> {
  const { study, root, tasks, forEvaluation } = context;
  const { name, title, synthetic, normalise } = study;
  const files = [...new Map(disputedTexts(study, root).map((file) => [file.location, file])).values()];
  const texts = files.map((file) => {
    const search = tasks.add('evaluate/seams-text', ['seams', file.name], () => ({
      params: {},
      inputs: { printed: outputOf(cleanTask(context, file, true), 'printed') },
      cost: 0.2,
    }));
    return {
      ...textPlan(context, file),
      found: forEvaluation(search, { corpus: NO_CORPUS, text: file.name }),
    };
  });
  return {
    params: { study: { name, title, synthetic, normalise }, complete: true, texts },
    texts: withTitles(files, []),
  };
}
