import type { Resolved, Way } from '../../lib/attribution/corpus/resolve.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { outputOf } from '../../pipeline/tasks/task.js';
import type { DocumentFile } from '../corpus/documents.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask } from '../tasks/context.js';
import type { StepTask, TaskOf } from '../tasks/steps.js';
import { MethodTasks } from './tasks.js';

export interface LibraryTasks {
  works: LibraryWork[];
  /** Its texts, and which of them are strangers to the corpus. */
  inputs: { library: ReturnType<MethodTasks['texts']>; strangers: TaskOf<'select/library'> };
  way: Way;
  /** Its own work, if the corpus borrows that. */
  lent(): Pick<StepTask<'train/method-library'>['inputs'], 'calibration' | 'prepared'>;
  /** Gives the corpus's calibration and its model. */
  train(): TaskOf<'train/method-library'>;
}

/** The tasks of a library beside one corpus. `texts` are all that will be judged. */
export function planLibrary(
  own: MethodTasks,
  { name, folder }: OpenedCorpus,
  { works, without, way, ...setup }: NonNullable<Resolved<DocumentFile>['library']>,
  texts: NamedText[],
): LibraryTasks {
  const { context, known, traits } = own;
  const library = new MethodTasks(context, { ...setup, name, folder, hasWindows: true, isLibrary: true });
  // All methods share it.
  const strangers = context.tasks.add('select/library', [name, known.name], () => ({
    params: {
      name,
      works,
      without,
      authors: known.fitting.authorship.authors,
      documents: own.documents.map((document) => document.name),
      texts: texts.map((text) => text.name),
    },
    inputs: {
      sketches: outputOf(library.texts(), 'sketches'),
      document: own.cleaned('notes'),
      text: texts.map((text) => outputOf(cleanTask(context, text, true), 'notes')),
    },
    cost: 0.1,
  }));
  const inputs = { library: library.texts(), strangers };
  const borrows = way === 'borrowed';
  const isQuick = borrows && traits.hasShortcut;
  const lent: LibraryTasks['lent'] = () => ({
    ...(borrows && { calibration: library.calibration() }),
    ...(isQuick && { prepared: library.features() }),
  });
  const train = (): TaskOf<'train/method-library'> =>
    own.add('train/method-library', ['with library'], () => ({
      params: { ...known.fitting, works, way, hasWindows: known.hasWindows },
      context: { shownAs: displayPath(known.folder) },
      inputs: { ...inputs, texts: own.texts(), ...lent() },
      ...(isQuick
        ? { cost: 1, holds: undefined }
        : { cost: borrows ? 2 : 20, holds: known.fitting.method, isHeavy: true }),
    }));
  return { works, inputs, way, lent, train };
}
