import { type Authorship, authorshipOf } from '../../lib/attribution/authorship.js';
import { aboutFile, InputError } from '../../lib/errors.js';
import { type MethodName, METHODS, type MethodTraits } from '../../lib/methods/catalogue.js';
import { FOLDS } from '../../lib/methods/shared/folds.js';
import { range } from '../../lib/numeric/elementary.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type Input, outputOf, type Task } from '../../pipeline/tasks/task.js';
import type { LeaveOutParams } from '../../stages/cross-validate/index.js';
import type {
  CalibrateParams,
  CompareParams,
  JudgeParams,
  WarnParams,
} from '../../stages/evaluate/methods/plan.js';
import type { FeaturiseContext } from '../../stages/featurise/index.js';
import type { TaggerParams } from '../../stages/featurise/tagger.js';
import type { StageName } from '../../stages/names.js';
import type { WindowParams } from '../../stages/segment/index.js';
import type { MethodParams, ProblemParams } from '../../stages/shared/method.js';
import { assertVerifiable } from '../corpus/authors.js';
import type { DocumentFile } from '../corpus/documents.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText, SourceFile } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes } from '../tasks/sizes.js';
import { listTreebanks } from './treebanks.js';

/** Below this, a new process for each method would cost more than its work. */
const LARGE_MEGABYTES = 1;

/** The tasks of one method on one corpus. Each is planned when it is first asked for. */
export class MethodPlanner {
  readonly authorship: Authorship;
  private readonly params: MethodParams;
  private readonly traits: MethodTraits;

  constructor(
    private readonly context: PlanContext,
    private readonly corpus: OpenedCorpus,
    private readonly method: MethodName,
    /** Whether any text is judged, which needs a calibration for every length. */
    private readonly hasWindows: boolean,
  ) {
    const authors = corpus.documents.map(({ author }) => author);
    this.authorship = aboutFile(displayPath(corpus.folder), () =>
      authorshipOf(authors, corpus.miscellanies, method),
    );
    this.traits = METHODS[method];
    const { study } = context;
    const own = Object.fromEntries((this.traits.options ?? []).map((key) => [key, study[key]] as const));
    this.params = { method, options: { normalise: study.normalise, ...own } };
  }

  calibration(): Task {
    return this.task('evaluate', ['calibration'], () => {
      const shards = this.authorship.hasScale
        ? this.authorship.parts.flatMap((scored) => this.leaveOut(scored))
        : [];
      const params: CalibrateParams = {
        step: 'calibrate',
        authorship: this.authorship,
        shards: shards.length,
      };
      return {
        params,
        plugins: [],
        inputs: { texts: this.texts(), ...numbered(shards.map((shard) => outputOf(shard))) },
        cost: 0.3,
      };
    });
  }

  judgement(text: NamedText, author: string | undefined, controls: NamedText[]): Task {
    return this.task(
      'evaluate',
      ['text', text.name, author ?? '', controls.length > 0 ? 'controls' : ''],
      () => {
        if (author) this.assertIsCandidate(author);
        const params: JudgeParams = {
          step: 'judge',
          ...this.params,
          authorship: this.authorship,
          author,
          controls: controls.map(({ name }) => name),
        };
        const inputs = {
          calibration: outputOf(this.calibration()),
          text: this.read(text.name, text),
          printed: outputOf(textTask(this.context, text), 'printed'),
          ...numbered(
            this.authorship.parts.map((scored) => outputOf(this.train(scored))),
            'model ',
          ),
          ...Object.fromEntries(
            controls.map((control) => [`control ${control.name}`, this.read(control.name, control)]),
          ),
        };
        return { params, inputs, cost: 0.5 };
      },
    );
  }

  /** `judged` are attributions of the two texts, which tell whom to leave out of the corpus. */
  comparison([first, second]: NamedText[], without: string[], judged: Task[]): Task {
    return this.task('evaluate', ['pair', first.name, second.name, ...without], () => {
      const params: CompareParams = { step: 'compare', ...this.params, authorship: this.authorship, without };
      const inputs = {
        texts: this.texts(),
        features: this.features(),
        first: outputOf(textTask(this.context, first), 'text'),
        second: outputOf(textTask(this.context, second), 'text'),
        'first judged': outputOf(judged[0]),
        'second judged': outputOf(judged[1]),
      };
      return { params, inputs, cost: 0.3 * megabytes(this.corpus) };
    });
  }

  /** Only from a method that reads the texts as printed. */
  warnings(texts: NamedText[]): Task[] {
    if (!this.traits.readsPrinted) return [];
    const files = [
      ...this.corpus.documents.map((document) => ({
        ...document,
        name: `${this.corpus.name}/${document.name}`,
      })),
      ...texts,
    ];
    const params: WarnParams = { step: 'warn', ...this.params, files: files.map(({ name }) => name) };
    const inputs = { ...numbered(files.map((file) => this.read(file.name, file))), ...this.tagger() };
    return [
      this.task('evaluate', ['warnings'], () => ({
        params,
        inputs,
        cost: COST.segment * megabytes(this.corpus),
      })),
    ];
  }

  private read(name: string, file: SourceFile): Input {
    return outputOf(cleanTask(this.context, name, file, true), this.traits.readsPrinted ? 'printed' : 'text');
  }

  /** All corpora share it. */
  private tagger(): Task['inputs'] {
    if (!this.traits.needsTreebank) return {};
    const { tasks, study, snapshot } = this.context;
    const tagger = tasks.add('featurise', [this.method, 'tagger'], () => {
      const files = listTreebanks(study.treebanks ?? []);
      return {
        params: { method: this.method, treebanks: files.map(({ name }) => name) } satisfies TaggerParams,
        plugins: [`methods/${this.method}`],
        inputs: Object.fromEntries(files.map((file) => [file.name, snapshot(file)])),
        cost: 5,
      };
    });
    return { tagger: outputOf(tagger) };
  }

  private task(stage: StageName, label: string[], make: () => Omit<Task, 'id' | 'stage'>): Task {
    return this.context.tasks.add(stage, [this.method, this.corpus.name, ...label], () => ({
      plugins: [`methods/${this.method}`],
      holds: megabytes(this.corpus) > LARGE_MEGABYTES ? `${this.method} ${this.corpus.name}` : undefined,
      ...make(),
    }));
  }

  /** All methods that read alike share it. */
  private texts(): Input {
    const { name, documents } = this.corpus;
    const { readsPrinted } = this.traits;
    const cleaned = (document: DocumentFile): Input =>
      outputOf(
        cleanTask(this.context, `${name}/${document.name}`, document, readsPrinted || undefined),
        readsPrinted ? 'printed' : 'text',
      );
    return outputOf(
      this.context.tasks.add('segment', ['windows', name, readsPrinted ? 'as printed' : ''], () => ({
        params: { documents: documents.length } satisfies WindowParams,
        inputs: numbered(documents.map(cleaned)),
        cost: COST.segment * megabytes(this.corpus),
      })),
    );
  }

  private features(): Input {
    const context: FeaturiseContext = { shownAs: displayPath(this.corpus.folder) };
    return outputOf(
      this.task('featurise', [], () => ({
        params: this.params,
        context,
        inputs: { texts: this.texts(), ...this.tagger() },
        cost: COST.featurise * megabytes(this.corpus),
      })),
    );
  }

  private problem(scored: number[]): { params: ProblemParams; inputs: Task['inputs']; isHeavy: true } {
    const params = { ...this.params, authorOf: this.authorship.authorOf, scored };
    const problem = { params, inputs: { features: this.features() }, isHeavy: true as const };
    if (!this.traits.selects) return problem;
    const cost = COST.selectCycle * megabytes(this.corpus) * this.corpus.documents.length;
    const selection = outputOf(this.task('select', this.labelOf(scored), () => ({ ...problem, cost })));
    return { ...problem, inputs: { ...problem.inputs, selection } };
  }

  private train(scored: number[]): Task {
    return this.task('train', this.labelOf(scored), () => ({
      ...this.problem(scored),
      cost: this.traits.cost * megabytes(this.corpus),
    }));
  }

  private leaveOut(scored: number[]): Task[] {
    const problem = this.problem(scored);
    return documentShards(this.corpus.documents.length, this.traits).map((documents, shard, { length }) =>
      this.task('cross-validate', [...this.labelOf(scored), `${shard + 1}/${length}`], () => ({
        ...problem,
        params: { ...problem.params, documents, hasWindows: this.hasWindows } satisfies LeaveOutParams,
        inputs: { ...problem.inputs, texts: this.texts() },
        cost:
          this.traits.cost *
          megabytes(this.corpus) *
          (['closed', 'folds'].includes(this.traits.split) ? 1 : documents.length),
      })),
    );
  }

  private labelOf(scored: number[]): string[] {
    return this.traits.split === 'authors' ? [this.authorship.authors[scored[0]]] : [];
  }

  private assertIsCandidate(author: string): void {
    const { folder, documents, miscellanies } = this.corpus;
    if (miscellanies.includes(author))
      throw new InputError(
        `${displayPath(folder)}: ${author} is a miscellany, and so cannot be the author in question. Name one person.`,
      );
    if (this.traits.split === 'authors') assertVerifiable(folder, documents, author);
  }
}

export const textTask = (context: PlanContext, text: NamedText): Task =>
  cleanTask(context, text.name, text, true);

const numbered = (inputs: Input[], prefix = ''): Task['inputs'] =>
  Object.fromEntries(inputs.map((input, index) => [prefix + index, input]));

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
