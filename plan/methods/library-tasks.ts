import { borrows } from '../../lib/attribution/corpus/authorship.js';
import { libraryRoom } from '../../lib/attribution/corpus/thinning.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type Input, numbered, outputOf, type Task } from '../../pipeline/tasks/task.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes } from '../tasks/sizes.js';
import type { OpenedLibrary } from './library.js';
import { MethodPlanner } from './tasks.js';

/** The library's own work, which every corpus in the work folder shares. */
class LibraryPlanner extends MethodPlanner {
  override texts(): Task {
    const room = libraryRoom(this.corpus.documents.length, this.traits.maxPassages);
    const isTight = room < libraryRoom(this.corpus.documents.length);
    return this.context.tasks.add(
      'segment/library',
      [this.corpus.name, isTight ? `within ${room}` : ''],
      () => {
        const cleaned = this.documents().map((work) => cleanTask(this.context, work));
        const inputs = (name: string, output: string): Task['inputs'] =>
          numbered(
            name,
            cleaned.map((task) => outputOf(task, output)),
          );
        return {
          params: { room },
          inputs: { ...inputs('document', 'text'), ...inputs('notes', 'notes') },
          cost: COST.segment * megabytes(this.corpus),
        };
      },
    );
  }

  /** With all that the method can prepare. */
  override features(): Task {
    if (!this.traits.hasShortcut) return super.features();
    return this.task('featurise/library', [], () => ({
      params: { method: this.method },
      inputs: { texts: this.texts() },
      cost: 0.2 * megabytes(this.corpus),
      isHeavy: true,
    }));
  }
}

export interface Company {
  library: OpenedLibrary;
  /** All that will be judged. */
  texts: NamedText[];
  /** Authors of the library. */
  without: string[];
}

/** The tasks of one method on a corpus that has a library beside it. */
export class CorpusWithLibrary extends MethodPlanner {
  private readonly library: LibraryPlanner;

  constructor(
    context: PlanContext,
    corpus: OpenedCorpus,
    method: MethodName,
    private readonly company: Company,
  ) {
    super(context, corpus, method, company.texts.length > 0);
    this.library = new LibraryPlanner(context, company.library, method, true);
  }

  /** All methods share it. */
  strangers(): Task {
    const {
      library: { name, works },
      texts,
      without,
    } = this.company;
    const notesOf = (some: NamedText[], keepsPrinted?: true): Input[] =>
      some.map((text) => outputOf(cleanTask(this.context, text, keepsPrinted), 'notes'));
    return this.context.tasks.add('select/library', [name, this.corpus.name], () => ({
      params: {
        name,
        works,
        without,
        authors: this.authorship.authors,
        documents: this.documents().map((document) => ({ file: document.name })),
        texts: texts.map((text) => ({ file: text.name })),
      },
      inputs: {
        sketches: outputOf(this.library.texts(), 'sketches'),
        ...numbered('document', notesOf(this.documents())),
        ...numbered('text', notesOf(texts, true)),
      },
      cost: 0.1,
    }));
  }

  /** It trains the model too. */
  override calibration(): Task {
    const { authorship, library, hasWindows, isLatin } = this;
    const isBorrowing = borrows(authorship, library.authorship, this.context.study.leaveOneOut);
    const isQuick = isBorrowing && this.traits.hasShortcut;
    return this.task('train/method-library', ['with library'], () => ({
      params: {
        ...this.params,
        ...this.background().params,
        authorship,
        isLatin,
        takesEvidence: this.traits.takesEvidence,
        hasWindows,
      },
      context: { shownAs: displayPath(this.corpus.folder) },
      inputs: {
        texts: this.texts(),
        ...this.background().inputs,
        ...(isBorrowing && { calibration: library.calibration() }),
        ...(isQuick && { prepared: library.features() }),
      },
      ...(isQuick
        ? { cost: 1, holds: undefined }
        : { cost: isBorrowing ? 2 : 20, holds: this.method, isHeavy: true }),
    }));
  }

  protected override room(): number {
    return super.room() - libraryRoom(this.company.library.works.length, this.traits.maxPassages);
  }

  protected override models(): Input[] {
    return [outputOf(this.calibration(), 'model')];
  }

  protected override background(): { params: { works: LibraryWork[] }; inputs: Task['inputs'] } {
    return {
      params: { works: this.company.library.works },
      inputs: { library: this.library.texts(), strangers: this.strangers() },
    };
  }
}
