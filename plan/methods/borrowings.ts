import path from 'node:path';
import { isFolder } from '../../pipeline/files/walk.js';
import { type Output, outputOf } from '../../pipeline/tasks/task.js';
import type { Cleaned } from '../../stages/clean/shared/outputs.js';
import { listDocuments } from '../corpus/documents.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST } from '../tasks/sizes.js';
import type { TaskOf } from '../tasks/steps.js';
import type { MethodTasks } from './tasks.js';

type Printed = Output<NonNullable<Cleaned['printed']>>;

/** A text to look in, and what an answer calls it. */
export type FurtherSource = NamedText & { shownAs: string };

export function listSources({ study, root, notify }: PlanContext): FurtherSource[] {
  return (study.sources ?? []).flatMap((relative, at) => {
    const location = path.resolve(root, relative);
    const files =
      isFolder(location) || /\.zip$/i.test(location)
        ? listDocuments(location, notify, { isAnonymous: true, skipUnreadable: study.skipUnreadable })
        : [{ name: path.basename(location).normalize('NFC'), location }];
    // No corpus can have a name with a slash, so these share no task's name with one.
    return files.map((file) => ({ ...file, name: `sources/${at + 1}/${file.name}`, shownAs: file.name }));
  });
}

export const printedOf = (context: PlanContext, text: NamedText): Printed =>
  outputOf(cleanTask(context, text, true), 'printed');

/** A text as printed, with its quotations too, and what both share with the corpus and the further sources. */
export function readingsOf(
  { context, known, documents, megabytes }: MethodTasks,
  text: NamedText,
  further: FurtherSource[],
): { printed: Printed; quoted?: Printed; borrowings?: TaskOf<'featurise/method-borrowings'> } {
  const { study, tasks } = context;
  const printed = printedOf(context, text);
  const keeping = {
    ...context,
    study: { ...study, citations: 'keep' as const },
    condition: 'with quotations',
  };
  const quoted = study.citations === 'keep' || text.pages ? undefined : printedOf(keeping, text);
  if (study.borrowings === 'keep') return { printed, quoted };
  const others = further.filter(({ location }) => location !== text.location);
  const sources = [...documents, ...others];
  const borrowings = tasks.add('featurise/method-borrowings', ['borrowings', known.name, text.name], () => ({
    params: {
      sources: [...known.documents.map(({ name }) => name), ...others.map(({ shownAs }) => shownAs)],
    },
    inputs: {
      reading: quoted ? [printed, quoted] : [printed],
      source: sources.map((source) => outputOf(cleanTask(context, source, true), 'text')),
      printed: sources.map((source) => printedOf(context, source)),
    },
    cost: COST.segment * megabytes,
  }));
  return { printed, quoted, borrowings };
}
