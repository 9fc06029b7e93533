import type { LearnerName } from '../../lib/learners/catalogue.js';
import { featureRules, segmentRules, type Settings, tuningRules } from '../../lib/verifier/settings.js';
import { type Input, outputOf, type Task } from '../../pipeline/tasks/task.js';
import type { CrossValidateParams } from '../../stages/cross-validate/index.js';
import type { DisputedPlan, ValidationPlan, VariantPlan } from '../../stages/evaluate/verifier/plan.js';
import type { FeaturiseParams } from '../../stages/featurise/index.js';
import type { StageName } from '../../stages/names.js';
import type { SelectParams } from '../../stages/select/index.js';
import type { TrainParams } from '../../stages/train/index.js';
import type { SourceFile } from '../corpus/source-files.js';
import { cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes } from '../tasks/sizes.js';
import type { SurveyedCorpus } from './survey-corpus.js';
import type { SurveyedText } from './survey-texts.js';
import type { Survey } from './survey.js';

/** The tasks from segment to train, under one protocol. */
export class VariantPlanner {
  private readonly featuresOf = new Map<SurveyedCorpus, Task>();

  constructor(
    private readonly context: PlanContext,
    private readonly survey: Survey,
    private readonly settings: Settings,
    private readonly validationOrders: number,
  ) {}

  plan(): VariantPlan {
    const { survey } = this;
    const { forEvaluation } = this.context;
    // The largest corpus goes first, so that a run ends on short tasks.
    const bySize = survey.corpora.toSorted((a, b) => megabytes(b) - megabytes(a));
    for (const corpus of bySize) this.featuresOf.set(corpus, this.featurise(corpus));
    const disputed = survey.disputed.map((text) => this.disputed(text));
    const validations = new Map(bySize.map((corpus) => [corpus, this.validations(corpus)]));
    return {
      protocol: this.settings.protocol,
      corpora: survey.corpora.map((corpus) => ({
        name: corpus.name,
        features: forEvaluation(this.featuresOf.get(corpus)!),
        selection: forEvaluation(
          this.select(
            corpus,
            corpus.validated[0] ?? disputed.find((text) => text.corpus === corpus.name)!.author,
          ),
        ),
      })),
      validations: survey.corpora.flatMap((corpus) => validations.get(corpus)!),
      disputed,
    };
  }

  private add(label: string[], { stage, ...task }: Omit<Task, 'id'> & { stage: StageName }): Task {
    return this.context.tasks.add(
      stage,
      [this.context.condition ?? this.settings.protocol, ...label],
      () => task,
    );
  }

  segment(name: string, file: SourceFile): Input {
    const inputs = { text: outputOf(cleanTask(this.context, name, file), 'text') };
    return outputOf(
      this.add([name], {
        stage: 'segment',
        params: segmentRules(this.settings),
        inputs,
        cost: (COST.segment * (file.bytes ?? 0)) / 1e6,
      }),
    );
  }

  private dataOf({ name }: SurveyedCorpus): string {
    return `${this.context.condition ?? this.settings.protocol} ${name}`;
  }

  private featurise(corpus: SurveyedCorpus): Task {
    const documents = corpus.documents.map(({ name, author }) => ({ name, author }));
    const params: FeaturiseParams = {
      rules: featureRules(this.settings),
      documents,
      hidesHeldOut: this.settings.hidesHeldOut,
    };
    const inputs = corpus.documents.map(
      (document) => [document.name, this.segment(`${corpus.name}/${document.name}`, document)] as const,
    );
    return this.add(['corpus', corpus.name], {
      stage: 'featurise',
      params,
      inputs: Object.fromEntries(inputs),
      cost: COST.featurise * megabytes(corpus),
      holds: this.dataOf(corpus),
    });
  }

  private featuriseText({ name, location }: { name: string; location: string }): string {
    const params: FeaturiseParams = { rules: featureRules(this.settings) };
    return this.context.forEvaluation(
      this.add(['text', name], {
        stage: 'featurise',
        params,
        inputs: { text: this.segment(name, { location }) },
        cost: 0.01,
      }),
    );
  }

  private select(corpus: SurveyedCorpus, author: string): Task {
    const { leaveOneOut } = this.context.study;
    const params: SelectParams = {
      author,
      ratio: this.settings.selectionRatio,
      leaveOneOut: leaveOneOut && corpus.verifiers.includes(author),
    };
    const cost = COST.selectCycle * megabytes(corpus) * (params.leaveOneOut ? corpus.documents.length : 10);
    return this.add([corpus.name, author], {
      stage: 'select',
      params,
      inputs: { features: outputOf(this.featuresOf.get(corpus)!) },
      cost,
      holds: this.dataOf(corpus),
      isHeavy: true,
    });
  }

  private learning(
    corpus: SurveyedCorpus,
    author: string,
    learner: LearnerName,
  ): Pick<Task, 'inputs' | 'plugins' | 'holds' | 'isHeavy'> {
    const inputs = {
      features: outputOf(this.featuresOf.get(corpus)!),
      selection: outputOf(this.select(corpus, author)),
    };
    return { inputs, plugins: [`learners/${learner}`], holds: this.dataOf(corpus), isHeavy: true };
  }

  private disputed(text: SurveyedText): DisputedPlan {
    const { study, forEvaluation } = this.context;
    const { name, label, author, learner } = text;
    const corpus = this.survey.corpora.find((candidate) => candidate.name === text.corpus)!;
    const params: TrainParams = {
      learner,
      rules: tuningRules(this.settings, learner, author),
      orders: study.disputedOrders,
    };
    const cost =
      cycleCost(corpus, learner) * (1 + Math.min(study.disputedOrders, corpus.documents.length / 6));
    const train = this.add([corpus.name, author, learner], {
      stage: 'train',
      params,
      cost,
      ...this.learning(corpus, author, learner),
    });
    return {
      name,
      label,
      author,
      learner,
      corpus: corpus.name,
      verifier: forEvaluation(train),
      features: this.featuriseText(text),
      notes: forEvaluation(cleanTask(this.context, name, text), 'notes'),
      paragraphs: text.paragraphs.map((paragraph) => ({
        number: paragraph.number,
        features: this.featuriseText(paragraph),
      })),
    };
  }

  private validations(corpus: SurveyedCorpus): ValidationPlan[] {
    const { learners } = this.survey;
    // Author by author, since a worker keeps an author's candidate columns from task to task.
    const planned = corpus.validated.map((author) =>
      learners.map((learner) => ({ author, ...this.cycles(corpus, author, learner) })),
    );
    return planned.length === 0
      ? []
      : learners.map((learner, index) => ({
          corpus: corpus.name,
          learner,
          verifiers: planned.map((own) => own[index]),
        }));
  }

  private cycles(
    corpus: SurveyedCorpus,
    author: string,
    learner: LearnerName,
  ): { cycles: string[]; retunings: string[] } {
    const { forEvaluation } = this.context;
    const orders = this.validationOrders;
    const rules = tuningRules(this.settings, learner, author);
    const base = { stage: 'cross-validate' as const, ...this.learning(corpus, author, learner) };
    const planned = { cycles: [] as string[], retunings: [] as string[] };
    for (const [from, to] of documentRuns(corpus.documents.length)) {
      const label = [corpus.name, author, learner, `${from + 1}-${to}`];
      const params: CrossValidateParams = { learner, rules, from, to };
      const cost = cycleCost(corpus, learner) * (to - from);
      const cycles = this.add(label, { ...base, params, cost });
      planned.cycles.push(forEvaluation(cycles));
      if (orders === 0) continue;
      const inputs = { ...base.inputs, cycles: outputOf(cycles) };
      // Tuning again costs up to `orders` cycles a document, so these runs are shorter.
      const size = Math.ceil((to - from) / 3);
      for (let start = from; start < to; start += size) {
        const end = Math.min(to, start + size);
        const retuning = {
          ...base,
          inputs,
          params: { ...params, from: start, to: end, orders },
          cost: cycleCost(corpus, learner) * (end - start) * orders * RETUNED_SHARE,
        };
        planned.retunings.push(
          forEvaluation(this.add([corpus.name, author, learner, `${start + 1}-${end}`, 'orders'], retuning)),
        );
      }
    }
    return planned;
  }
}

/** Roughly the share of cycles whose decision depends on the grid value, times that of orders with new folds. */
const RETUNED_SHARE = 0.04;

/**
 * Cuts the documents into runs of a few seconds' work, which is all that a killed worker loses. The cut depends on
 * their number alone: file sizes change with edits that must not make a run stale.
 */
function documentRuns(documents: number): [from: number, to: number][] {
  const size = Math.max(1, Math.min(Math.ceil(documents / 10), Math.floor(20_000 / documents)));
  return Array.from({ length: Math.ceil(documents / size) }, (_, run) => [
    run * size,
    Math.min(documents, (run + 1) * size),
  ]);
}

const cycleCost = (corpus: SurveyedCorpus, learner: LearnerName): number =>
  (COST.cycle[learner] ?? COST.cycle.lr) * megabytes(corpus);
