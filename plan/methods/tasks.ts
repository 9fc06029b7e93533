import { type Authorship, authorshipOf } from '../../lib/attribution/corpus/authorship.js';
import { aboutFile, InputError } from '../../lib/errors.js';
import { namesNobody } from '../../lib/input/author-names.js';
import { isMostlyLatin } from '../../lib/input/language.js';
import { type ListSpelling, listSpelling, speltLists } from '../../lib/input/word-list.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { type MethodName, METHODS, type MethodTraits } from '../../lib/methods/catalogue.js';
import { FOLDS } from '../../lib/methods/shared/folds.js';
import { range } from '../../lib/numeric/elementary.js';
import { MAX_PASSAGES } from '../../lib/text/passages.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type Input, numbered, outputOf, type Task } from '../../pipeline/tasks/task.js';
import type { MethodParams } from '../../stages/shared/method.js';
import { assertVerifiable } from '../corpus/authors.js';
import { inCorpus, type OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes } from '../tasks/sizes.js';
import type { StepName, StepTask } from '../tasks/steps.js';
import { listTreebanks } from './treebanks.js';

/** Below this, a new process for each method would cost more than its work. */
const LARGE_MEGABYTES = 1;

/** The tasks of one method on one corpus. Each is planned when it is first asked for. */
export class MethodPlanner {
  readonly authorship: Authorship;
  protected readonly params: MethodParams;
  protected readonly traits: MethodTraits;
  protected readonly isLatin: boolean;
  private readonly spelling: ListSpelling;

  constructor(
    protected readonly context: PlanContext,
    protected readonly corpus: OpenedCorpus,
    protected readonly method: MethodName,
    /** Whether any text is judged, which needs a calibration for every length. */
    protected readonly hasWindows: boolean,
  ) {
    const authors = corpus.documents.map(({ author }) => author);
    this.authorship = aboutFile(displayPath(corpus.folder), () =>
      authorshipOf(authors, corpus.miscellanies, method, Boolean(context.study.library)),
    );
    this.traits = METHODS[method];
    this.isLatin = isMostlyLatin(corpus.documents.map(({ language }) => language));
    const { study } = context;
    const { options = [], counting = [] } = this.traits;
    this.spelling = listSpelling(
      study.normalise,
      corpus.documents.map(({ language }) => language),
    );
    const given = { ...study, ...speltLists(context.lists, this.spelling) };
    const own = Object.fromEntries([...options, ...counting].map((key) => [key, given[key]] as const));
    this.params = { method, options: { normalise: study.normalise, ...own } };
  }

  calibration(): Task {
    const { authorship } = this;
    return this.task('train/method-calibration', ['calibration'], () => {
      const shards = authorship.hasScale ? authorship.parts.flatMap((scored) => this.leaveOut(scored)) : [];
      const inputs = { texts: this.texts(), ...numbered('shard', shards) };
      const params = { authorship, isLatin: this.isLatin, takesEvidence: this.traits.takesEvidence };
      return { params, inputs, plugins: [], cost: 0.3 };
    });
  }

  judgement(text: NamedText, author: string | undefined, controls: NamedText[]): Task {
    if (author) this.assertIsCandidate(author);
    const { window, windowStep } = this.context.study;
    const { authorship } = this;
    return this.task(
      'evaluate/method-text',
      ['text', text.name, author ?? '', controls.length > 0 ? 'controls' : ''],
      () => ({
        params: {
          ...this.params,
          authorship,
          isLatin: this.isLatin,
          author,
          controls: controls.map(({ name }) => name),
          windowing: { window, windowStep },
        },
        context: { shownAs: displayPath(text.location) },
        inputs: {
          calibration: this.calibration(),
          text: this.read(text),
          printed: outputOf(cleanTask(this.context, text, true), 'printed'),
          ...numbered('model', this.models()),
          ...Object.fromEntries(controls.map((control) => [`control ${control.name}`, this.read(control)])),
        },
        cost: 0.5,
      }),
    );
  }

  comparison(texts: NamedText[], without: string[]): Task {
    return this.task('evaluate/method-pair', ['pair', ...texts.map(({ name }) => name), ...without], () => ({
      params: {
        ...this.params,
        authorship: this.authorship,
        without,
        pairs: this.traits.pairs!,
        ...this.background().params,
      },
      inputs: {
        texts: this.texts(),
        ...this.background().inputs,
        ...numbered(
          'text',
          texts.map((text) => this.read(text)),
        ),
        ...numbered(
          'attribution',
          texts.map((text) => this.judgement(text, undefined, [])),
        ),
      },
      cost: 0.3 * megabytes(this.corpus),
    }));
  }

  /** Only from a method that reads the texts as printed. */
  warnings(texts: NamedText[]): Task[] {
    if (!this.traits.readsPrinted) return [];
    const files = [...this.documents(), ...texts];
    const inputs = Object.fromEntries(files.map((file) => [`text ${file.name}`, this.read(file)]));
    return [
      this.task('featurise/method-warnings', ['warnings'], () => ({
        params: { ...this.params, files: files.map(({ name }) => name) },
        inputs: { ...inputs, ...this.tagger() },
        cost: COST.segment * megabytes(this.corpus),
      })),
    ];
  }

  /** The task that says which listed words the corpus lacks, if there is a list. All methods share it. */
  listCheck(): Task[] {
    const { lists, tasks } = this.context;
    if (!lists.wordList && !lists.stopList) return [];
    const cleaned = (document: NamedText): Input => outputOf(cleanTask(this.context, document), 'text');
    return [
      tasks.add('featurise/method-lists', ['lists', this.corpus.name], () => ({
        params: { ...lists, spelling: this.spelling },
        inputs: numbered('document', this.documents().map(cleaned)),
        cost: COST.segment * megabytes(this.corpus),
      })),
    ];
  }

  /** The task that says whether each document gives fewer passages, if that may be. */
  thinning(): Task[] {
    return this.limit() ? [this.texts()] : [];
  }

  protected room(): number {
    return this.traits.maxPassages ?? Infinity;
  }

  private limit(): { corpus: string; room: number } | undefined {
    const { name, documents } = this.corpus;
    const room = this.room();
    return documents.length * MAX_PASSAGES > room ? { corpus: name, room } : undefined;
  }

  protected models(): Input[] {
    return this.authorship.parts.map((scored) => this.train(scored));
  }

  /** What a comparison needs besides the corpus's texts. */
  protected background(): { params?: { works: LibraryWork[] }; inputs: Task['inputs'] } {
    return { inputs: { features: this.features() } };
  }

  protected documents(): NamedText[] {
    return this.corpus.documents.map((document) => inCorpus(this.corpus, document));
  }

  protected read(text: NamedText): Input {
    return outputOf(cleanTask(this.context, text, true), this.traits.readsPrinted ? 'printed' : 'text');
  }

  /** All corpora share it. */
  protected tagger(): Task['inputs'] {
    if (!this.traits.needsTreebank) return {};
    const { tasks, study, snapshot } = this.context;
    const tagger = tasks.add('train/method-tagger', [this.method, 'tagger'], () => {
      const files = listTreebanks(study.treebanks ?? []);
      return {
        params: { method: this.method, treebanks: files.map(({ name }) => name) },
        plugins: [`methods/${this.method}`],
        inputs: Object.fromEntries(files.map((file) => [file.name, snapshot(file)])),
        cost: 5,
      };
    });
    return { tagger };
  }

  protected task<Name extends StepName>(step: Name, label: string[], make: () => StepTask<Name>): Task {
    return this.context.tasks.add(step, [this.method, this.corpus.name, ...label], () => ({
      plugins: [`methods/${this.method}`],
      holds: megabytes(this.corpus) > LARGE_MEGABYTES ? `${this.method} ${this.corpus.name}` : undefined,
      ...make(),
    }));
  }

  /** All methods that read alike share it. */
  protected texts(): Task {
    const { readsPrinted } = this.traits;
    const limit = this.limit();
    const cleaned = (document: NamedText): Input =>
      readsPrinted ? this.read(document) : outputOf(cleanTask(this.context, document), 'text');
    return this.context.tasks.add(
      'segment/windows',
      ['windows', this.corpus.name, readsPrinted ? 'as printed' : '', limit ? `within ${limit.room}` : ''],
      () => ({
        params: { limit },
        inputs: numbered('document', this.documents().map(cleaned)),
        cost: COST.segment * megabytes(this.corpus),
      }),
    );
  }

  protected features(): Task {
    return this.task('featurise/method', [], () => ({
      params: this.params,
      context: { shownAs: displayPath(this.corpus.folder) },
      inputs: { texts: this.texts(), ...this.tagger() },
      cost: COST.featurise * megabytes(this.corpus),
    }));
  }

  protected problem(scored: number[]): Omit<StepTask<'train/method'>, 'cost'> {
    const params = { ...this.params, authorOf: this.authorship.authorOf, scored };
    const problem = { params, inputs: { features: this.features() }, isHeavy: true };
    if (!this.traits.selects) return problem;
    const cost = COST.selectCycle * megabytes(this.corpus) * this.corpus.documents.length;
    const selection = this.task('select/method', this.labelOf(scored), () => ({ ...problem, cost }));
    return { ...problem, inputs: { ...problem.inputs, selection } };
  }

  protected train(scored: number[]): Task {
    const cost = this.traits.cost * megabytes(this.corpus);
    return this.task('train/method', this.labelOf(scored), () => ({ ...this.problem(scored), cost }));
  }

  protected leaveOut(scored: number[]): Task[] {
    const problem = this.problem(scored);
    const { cost, split } = this.traits;
    return documentShards(this.corpus.documents.length, this.traits).map((documents, shard, { length }) =>
      this.task('cross-validate/method', [...this.labelOf(scored), `${shard + 1}/${length}`], () => ({
        ...problem,
        params: { ...problem.params, documents, hasWindows: this.hasWindows },
        inputs: { ...problem.inputs, texts: this.texts() },
        cost: cost * megabytes(this.corpus) * (['closed', 'folds'].includes(split) ? 1 : documents.length),
      })),
    );
  }

  protected labelOf(scored: number[]): string[] {
    return this.traits.split === 'authors' ? [this.authorship.authors[scored[0]]] : [];
  }

  protected assertIsCandidate(author: string): void {
    const { folder, documents, miscellanies } = this.corpus;
    if (miscellanies.includes(author))
      throw new InputError(
        `${displayPath(folder)}: ${author} is a miscellany, and so cannot be the author in question. Name one person${namesNobody(author) ? ', or give these texts a name of their own in a CSV file, with --metadata' : ''}.`,
      );
    if (this.traits.split === 'authors') assertVerifiable(folder, documents, author);
  }
}

/** The documents of each task of a method's leave-one-out. Neighbours go apart, so that the tasks are alike in length. */
function documentShards(documents: number, { split }: MethodTraits): number[][] {
  const count =
    split === 'closed'
      ? 1
      : Math.min(
          documents,
          split === 'folds' ? FOLDS : Math.max(4, Math.ceil((documents * documents) / 20_000)),
        );
  return range(count).map((shard) => range(documents).filter((document) => document % count === shard));
}
