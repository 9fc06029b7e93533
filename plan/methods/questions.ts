import {
  authorsCalled,
  candidateCalled,
  type Resolved,
  resolveRequest,
} from '../../lib/attribution/corpus/resolve.js';
import { aboutFile } from '../../lib/errors.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import { range } from '../../lib/numeric/elementary.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { outputOf, type Wired } from '../../pipeline/tasks/task.js';
import type { QuestionInputs, QuestionParams } from '../../stages/evaluate/shared/question.js';
import type { DocumentFile } from '../corpus/documents.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import type { TaskOf } from '../tasks/steps.js';
import { type FurtherSource, printedOf, readingsOf } from './borrowings.js';
import { type LibraryTasks, planLibrary } from './library-tasks.js';
import { MethodTasks } from './tasks.js';

const RIVALS = 3;

export interface Subject {
  corpus: OpenedCorpus & { without?: string[] };
  library?: OpenedCorpus;
  /** All that will be judged. */
  texts: NamedText[];
  sources?: FurtherSource[];
}

/** The tasks that put questions to one method on one corpus, with or without a library. */
export class MethodQuestions {
  readonly resolved: Resolved<DocumentFile>;
  readonly own: MethodTasks;
  readonly library?: LibraryTasks;
  private readonly shownAs: string;
  private readonly without: string[];
  private readonly sources: FurtherSource[];

  constructor(context: PlanContext, method: MethodName, { corpus, library, texts, sources = [] }: Subject) {
    const { study, lists } = context;
    this.shownAs = displayPath(corpus.folder);
    this.sources = sources;
    this.without = corpus.without ?? [];
    this.resolved = resolveRequest({
      ...corpus,
      method,
      options: { ...study, wordList: lists.wordList, stopList: lists.stopList },
      library: library?.documents,
      isMeasured: study.leaveOneOut,
      shownAs: (key) => (key === 'library' ? displayPath(library?.folder ?? '') : this.shownAs),
    });
    this.own = new MethodTasks(context, { ...corpus, ...this.resolved, hasWindows: texts.length > 0 });
    this.library = library && planLibrary(this.own, library, this.resolved.library!, texts);
  }

  candidate(name: string): string {
    return aboutFile(this.shownAs, () =>
      candidateCalled(name, this.resolved.fitting, this.resolved.documents),
    );
  }

  calibration(): TaskOf<'train/method-calibration'> {
    return this.library?.train() ?? this.own.calibration();
  }

  /** With `isWhole` the text keeps what it shares with known ones, as in a comparison. */
  judgement(
    text: NamedText,
    author: string | undefined,
    controls: NamedText[],
    isWhole = false,
  ): TaskOf<'evaluate/method-text'> {
    const { own, library } = this;
    const { window, windowStep } = own.context.study;
    return own.add(
      'evaluate/method-text',
      ['text', text.name, author ?? '', controls.length > 0 ? 'controls' : '', isWhole ? 'whole' : ''],
      () => {
        const { params, inputs } = this.question(text, author, isWhole);
        return {
          params: {
            ...params,
            controls: controls.map(({ name }) => name),
            windowing: { window, windowStep },
          },
          context: { shownAs: displayPath(text.location) },
          inputs: {
            ...inputs,
            calibration: this.calibration(),
            model: library ? [outputOf(library.train(), 'model')] : own.models(),
            control: controls.map((control) => own.read(control)),
          },
          cost: 0.5,
        };
      },
    );
  }

  /** The same judgement without each of the nearest rivals. Each trains anew, which only the quick methods can afford. */
  withoutRivals(
    text: NamedText,
    author: string | undefined,
    attribution: TaskOf<'evaluate/method-text'>,
  ): TaskOf<'evaluate/method-rival'>[] {
    const { own, library } = this;
    const others = library ? RIVALS : own.known.fitting.authorship.candidates.length - 1;
    return range(own.traits.takesLibrary ? Math.min(RIVALS, others) : 0).map((rank) =>
      own.add('evaluate/method-rival', ['text', text.name, author ?? '', `without rival ${rank + 1}`], () => {
        const { params, inputs } = this.question(text, author);
        return {
          params: { ...params, rank, library: library && { works: library.works, way: library.way } },
          inputs: { ...inputs, ...library?.inputs, ...library?.lent(), attribution, texts: own.texts() },
          cost: library ? 20 : 2 * own.traits.cost * own.megabytes,
          isHeavy: true,
        };
      }),
    );
  }

  oneHand(): TaskOf<'evaluate/method-one-hand'> | undefined {
    const { context, known } = this.own;
    const { authorship, isLatin } = known.fitting;
    if (!isLatin) return undefined;
    return context.tasks.add('evaluate/method-one-hand', ['one hand', known.name], () => ({
      params: { authorship, without: this.without },
      inputs: { close: this.own.closeCounts() },
      cost: 1,
    }));
  }

  private question(
    text: NamedText,
    author?: string,
    isWhole = false,
  ): { params: QuestionParams; inputs: Wired<QuestionInputs> } {
    const { own, without } = this;
    const { fitting, documents } = own.known;
    return {
      params: {
        ...fitting,
        author,
        readsPrinted: own.traits.readsPrinted,
        documents: documents.map(({ name }) => name),
        without,
      },
      inputs: {
        close: fitting.isLatin ? own.closeCounts() : undefined,
        text: own.read(text),
        ...(isWhole ? { printed: printedOf(own.context, text) } : readingsOf(own, text, this.sources)),
      },
    };
  }

  /** `names` are of those who may have written one of the two. */
  comparison(
    texts: NamedText[],
    names: string[],
  ): TaskOf<'evaluate/method-pair' | 'evaluate/method-pair-alone'> {
    const { own, library } = this;
    const named = aboutFile(this.shownAs, () =>
      authorsCalled(names, this.resolved.documents, library?.works),
    );
    const without = [...named.own, ...named.strangers];
    if (this.resolved.isAlone) return pairAlone(own.context, texts, without);
    return own.add('evaluate/method-pair', ['pair', ...texts.map(({ name }) => name), ...without], () => ({
      params: { ...own.known.fitting, without, pairs: own.traits.pairs!, works: library?.works },
      inputs: {
        texts: own.texts(),
        ...(library?.inputs ?? { features: own.features() }),
        text: texts.map((text) => own.read(text)),
        attribution: texts.map((text) => this.judgement(text, undefined, [], true)),
      },
      cost: 0.3 * own.megabytes,
    }));
  }
}

/** The task that compares two texts where there are no rivals. */
export function pairAlone(
  context: PlanContext,
  texts: NamedText[],
  without: string[],
): TaskOf<'evaluate/method-pair-alone'> {
  const cleaned = texts.map((text) => cleanTask(context, text, true));
  return context.tasks.add(
    'evaluate/method-pair-alone',
    ['pair', ...texts.map(({ name }) => name), ...without],
    () => ({
      params: { without },
      inputs: {
        text: cleaned.map((task) => outputOf(task, 'text')),
        printed: cleaned.map((task) => outputOf(task, 'printed')),
      },
      cost: 0.5,
    }),
  );
}
