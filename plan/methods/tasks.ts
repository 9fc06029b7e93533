import type { Setup } from '../../lib/attribution/corpus/resolve.js';
import { libraryRoom } from '../../lib/attribution/corpus/thinning.js';
import { METHODS, type MethodTraits } from '../../lib/methods/catalogue.js';
import { FOLDS } from '../../lib/methods/shared/folds.js';
import { range } from '../../lib/numeric/elementary.js';
import { MAX_PASSAGES } from '../../lib/text/passages.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type Output, outputOf, type Task } from '../../pipeline/tasks/task.js';
import type { Cleaned } from '../../stages/clean/shared/outputs.js';
import type { MethodParams } from '../../stages/shared/method.js';
import type { DocumentFile } from '../corpus/documents.js';
import { inCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes, memoryOn } from '../tasks/sizes.js';
import type { OutputsOf, StepName, StepTask, TaskOf } from '../tasks/steps.js';
import { listTreebanks } from './treebanks.js';

/** Below this, a new process for each method would cost more than its work. */
const LARGE_MEGABYTES = 1;

export interface KnownTexts extends Setup<DocumentFile> {
  name: string;
  folder: string;
  /** Whether any text is judged, which needs a calibration for every length. */
  hasWindows: boolean;
  /** A library's own work is shared by every corpus in the work folder. */
  isLibrary?: boolean;
}

/** The tasks by which one method learns from one corpus or library. Each is planned when it is first asked for. */
export class MethodTasks {
  readonly traits: MethodTraits;
  readonly documents: NamedText[];
  readonly megabytes: number;
  private readonly memory: number;
  private readonly params: MethodParams;

  constructor(
    readonly context: PlanContext,
    readonly known: KnownTexts,
  ) {
    const { method, options } = known.fitting;
    this.traits = METHODS[method];
    this.documents = known.documents.map((document) => inCorpus(known, document));
    this.megabytes = megabytes(known);
    this.memory = memoryOn(known, known.room);
    this.params = { method, options };
  }

  calibration(): TaskOf<'train/method-calibration'> {
    const { authorship, isLatin, takesEvidence } = this.known.fitting;
    return this.add('train/method-calibration', ['calibration'], () => {
      const shards = authorship.hasScale ? authorship.parts.flatMap((scored) => this.leaveOut(scored)) : [];
      const inputs = { texts: this.texts(), shard: shards };
      return { params: { authorship, isLatin, takesEvidence }, inputs, plugins: [], cost: 0.3 };
    });
  }

  models(): TaskOf<'train/method'>[] {
    const cost = this.traits.cost * this.megabytes;
    return this.known.fitting.authorship.parts.map((scored) =>
      this.add('train/method', this.labelOf(scored), () => ({ ...this.problem(scored), cost })),
    );
  }

  /** All methods that read alike share it. */
  texts(): Task<OutputsOf<'segment/windows'> & Partial<OutputsOf<'segment/library'>>> {
    const { name, room, isLibrary } = this.known;
    const { tasks } = this.context;
    const { readsPrinted } = this.traits;
    const cost = COST.segment * this.megabytes;
    if (isLibrary)
      return tasks.add(
        'segment/library',
        [name, room < libraryRoom(this.documents.length) ? `within ${room}` : ''],
        () => ({
          params: { room },
          inputs: {
            document: this.cleaned('text'),
            notes: this.cleaned('notes'),
          },
          cost,
        }),
      );
    const limit = this.mayBeThinned ? { corpus: name, room } : undefined;
    const label = ['windows', name, readsPrinted ? 'as printed' : '', limit ? `within ${room}` : ''];
    return tasks.add('segment/windows', label, () => ({
      params: { limit },
      inputs: { document: this.readDocuments() },
      cost,
    }));
  }

  features(): TaskOf<'featurise/method'> {
    const isHeavy = this.known.isLibrary && this.traits.hasShortcut;
    return this.add('featurise/method', [], () => ({
      params: { ...this.params, role: isHeavy ? 'library' : 'features' },
      context: { shownAs: displayPath(this.known.folder) },
      inputs: { texts: this.texts(), tagger: this.tagger() },
      cost: (isHeavy ? 0.2 : COST.featurise) * this.megabytes,
      isHeavy,
    }));
  }

  /** All methods that read alike share it. */
  closeCounts(): TaskOf<'featurise/method-close'> {
    const label = ['close', this.known.name, this.traits.readsPrinted ? 'as printed' : ''];
    return this.context.tasks.add('featurise/method-close', label, () => ({
      params: {},
      inputs: { document: this.readDocuments() },
      cost: COST.segment * this.megabytes,
    }));
  }

  /** Whether each document may have to give fewer passages. */
  get mayBeThinned(): boolean {
    return this.documents.length * MAX_PASSAGES > this.known.room;
  }

  /** Only from a method that reads the texts as printed. */
  warnings(texts: NamedText[]): TaskOf<'featurise/method-warnings'>[] {
    if (!this.traits.readsPrinted) return [];
    const files = [...this.documents, ...texts];
    return [
      this.add('featurise/method-warnings', ['warnings'], () => ({
        params: { ...this.params, files: files.map(({ name }) => name) },
        inputs: {
          text: files.map((file) => this.read(file)),
          tagger: this.tagger(),
        },
        cost: COST.segment * this.megabytes,
      })),
    ];
  }

  /** The task that says which listed words the corpus lacks, if there is a list. All methods share it. */
  listCheck(): TaskOf<'featurise/method-lists'>[] {
    const { lists, tasks } = this.context;
    if (!lists.wordList && !lists.stopList) return [];
    return [
      tasks.add('featurise/method-lists', ['lists', this.known.name], () => ({
        params: { ...lists, spelling: this.known.spelling },
        inputs: { document: this.cleaned('text') },
        cost: COST.segment * this.megabytes,
      })),
    ];
  }

  cleaned<Name extends 'text' | 'notes'>(output: Name): Output<NonNullable<Cleaned[Name]>>[] {
    return this.documents.map((document) => outputOf(cleanTask(this.context, document), output));
  }

  read(text: NamedText): Output<Cleaned['text']> {
    return outputOf(cleanTask(this.context, text, true), this.traits.readsPrinted ? 'printed' : 'text');
  }

  add<Name extends StepName>(step: Name, label: string[], make: () => StepTask<Name>): TaskOf<Name> {
    const { method } = this.params;
    return this.context.tasks.add(step, [method, this.known.name, ...label], () => ({
      plugins: [`methods/${method}`],
      holds: this.megabytes > LARGE_MEGABYTES ? `${method} ${this.known.name}` : undefined,
      memory: this.memory,
      ...make(),
    }));
  }

  private readDocuments(): Output<Cleaned['text']>[] {
    return this.traits.readsPrinted ? this.documents.map((each) => this.read(each)) : this.cleaned('text');
  }

  /** All corpora share it. */
  private tagger(): TaskOf<'train/method-tagger'> | undefined {
    if (!this.traits.needsTreebank) return undefined;
    const { tasks, study, snapshot } = this.context;
    const { method } = this.params;
    return tasks.add('train/method-tagger', [method, 'tagger'], () => {
      const files = listTreebanks(study.treebanks ?? []);
      return {
        params: { method, treebanks: files.map(({ name }) => name) },
        plugins: [`methods/${method}`],
        reads: files.map(({ location }) => location),
        inputs: Object.fromEntries(files.map((file) => [file.name, snapshot(file)])),
        cost: 5,
      };
    });
  }

  private problem(scored: number[]): Omit<StepTask<'train/method'>, 'cost'> {
    const params = { ...this.params, authorOf: this.known.fitting.authorship.authorOf, scored };
    const problem = { params, inputs: { features: this.features() }, isHeavy: true };
    if (!this.traits.selects) return problem;
    const cost = COST.selectCycle * this.megabytes * this.documents.length;
    const selection = this.add('select/method', this.labelOf(scored), () => ({ ...problem, cost }));
    return { ...problem, inputs: { ...problem.inputs, selection } };
  }

  private leaveOut(scored: number[]): TaskOf<'cross-validate/method'>[] {
    const problem = this.problem(scored);
    const { cost, split } = this.traits;
    return documentShards(this.documents.length, this.traits).map((documents, shard, { length }) =>
      this.add('cross-validate/method', [...this.labelOf(scored), `${shard + 1}/${length}`], () => ({
        ...problem,
        params: { ...problem.params, documents, hasWindows: this.known.hasWindows },
        inputs: { ...problem.inputs, texts: this.texts() },
        cost: cost * this.megabytes * (['closed', 'folds'].includes(split) ? 1 : documents.length),
      })),
    );
  }

  private labelOf(scored: number[]): string[] {
    return this.traits.split === 'authors' ? [this.known.fitting.authorship.authors[scored[0]]] : [];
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
