import type { LearnerName } from '../../lib/learners/catalogue.js';
import type { SegmentRules } from '../../lib/text/segments.js';
import { featureRules, segmentRules, type Settings, tuningRules } from '../../lib/verifier/settings.js';
import { type Input, outputOf, type Ref } from '../../pipeline/tasks/task.js';
import type { DisputedPlan, ValidationPlan, VariantPlan } from '../../stages/evaluate/verifier/plan.js';
import type { ExperimentParams } from '../../stages/shared/experiment.js';
import { inCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { type About, cleanTask, type PlanContext } from '../tasks/context.js';
import { COST, megabytes } from '../tasks/sizes.js';
import type { StepName, StepTask, TaskOf } from '../tasks/steps.js';
import type { SurveyedCorpus } from './survey-corpus.js';
import type { SurveyedText } from './survey-texts.js';
import type { Survey } from './survey.js';

type Cycles = Omit<ValidationPlan['verifiers'][number], 'author'>;

/** The tasks from segment to train, under one protocol. */
export class VariantPlanner {
  private readonly featuresOf = new Map<SurveyedCorpus, TaskOf<'featurise/verifier-corpus'>>();

  private segmentRules?: SegmentRules;

  constructor(
    private readonly context: PlanContext,
    private readonly survey: Survey,
    private readonly settings: Settings,
    private readonly validationOrders: number,
  ) {}

  plan(): VariantPlan {
    const { survey } = this;
    // The largest corpus goes first, so that a run ends on short tasks.
    const bySize = survey.corpora.toSorted((a, b) => megabytes(b) - megabytes(a));
    for (const corpus of bySize) this.featuresOf.set(corpus, this.featurise(corpus));
    const disputed = survey.disputed.map((text) => this.disputed(text));
    const validations = new Map(bySize.map((corpus) => [corpus, this.validations(corpus)]));
    const firstAuthor = ({ name, validated }: SurveyedCorpus): string =>
      validated[0] ?? disputed.find((text) => text.corpus === name)!.author;
    return {
      protocol: this.settings.protocol,
      corpora: survey.corpora.map((corpus) => ({
        name: corpus.name,
        features: this.output(this.featuresOf.get(corpus)!, corpus.name),
        selection: this.output(this.select(corpus, firstAuthor(corpus)), corpus.name),
      })),
      validations: survey.corpora.flatMap((corpus) => validations.get(corpus)!),
      disputed,
    };
  }

  private get name(): string {
    return this.context.condition ?? this.settings.protocol;
  }

  private add<Name extends StepName>(step: Name, label: string[], task: StepTask<Name>): TaskOf<Name> {
    return this.context.tasks.add(step, [this.name, ...label], () => task);
  }

  private output<Holds>(task: Input<Holds>, corpus: string, about?: About): Ref<Holds> {
    return this.context.forEvaluation(task, { protocol: this.name, corpus, ...about });
  }

  segment(file: NamedText): TaskOf<'segment/sentences'> {
    return this.add('segment/sentences', [file.name], {
      params: (this.segmentRules ??= segmentRules(this.settings)),
      inputs: { text: outputOf(cleanTask(this.context, file), 'text') },
      cost: (COST.segment * (file.bytes ?? 0)) / 1e6,
    });
  }

  private featurise(corpus: SurveyedCorpus): TaskOf<'featurise/verifier-corpus'> {
    const documents = corpus.documents.map(({ name, author }) => ({ name, author }));
    return this.add('featurise/verifier-corpus', ['corpus', corpus.name], {
      params: { rules: featureRules(this.settings), documents, hidesHeldOut: this.settings.hidesHeldOut },
      inputs: Object.fromEntries(
        corpus.documents.map((file) => [file.name, this.segment(inCorpus(corpus, file))]),
      ),
      cost: COST.featurise * megabytes(corpus),
      holds: `${this.name} ${corpus.name}`,
    });
  }

  private featuriseText(text: NamedText): TaskOf<'featurise/verifier-text'> {
    const task = {
      params: { rules: featureRules(this.settings) },
      inputs: { text: this.segment(text) },
      cost: 0.01,
    };
    return this.add('featurise/verifier-text', ['text', text.name], task);
  }

  private select(corpus: SurveyedCorpus, author: string): TaskOf<'select/verifier'> {
    const leaveOneOut = this.context.study.leaveOneOut && corpus.verifiers.includes(author);
    const features = this.featuresOf.get(corpus)!;
    return this.add('select/verifier', [corpus.name, author], {
      params: { author, ratio: this.settings.selectionRatio, leaveOneOut },
      inputs: { features },
      cost: COST.selectCycle * megabytes(corpus) * (leaveOneOut ? corpus.documents.length : 10),
      holds: features.holds,
      isHeavy: true,
    });
  }

  private learning(
    corpus: SurveyedCorpus,
    author: string,
    learner: LearnerName,
  ): Omit<StepTask<'cross-validate/verifier'>, 'params' | 'cost'> & { params: ExperimentParams } {
    const features = this.featuresOf.get(corpus)!;
    return {
      params: { learner, rules: tuningRules(this.settings, learner, author) },
      inputs: { features, selection: this.select(corpus, author) },
      plugins: [`learners/${learner}`],
      holds: features.holds,
      isHeavy: true,
    };
  }

  private disputed(text: SurveyedText): DisputedPlan {
    const { study, forEvaluation } = this.context;
    const { name, label, author, learner } = text;
    const corpus = this.survey.corpora.find((candidate) => candidate.name === text.corpus)!;
    const base = this.learning(corpus, author, learner);
    const train = this.add('train/verifier', [corpus.name, author, learner], {
      ...base,
      params: { ...base.params, orders: study.disputedOrders },
      cost: cycleCost(corpus, learner) * (1 + Math.min(study.disputedOrders, corpus.documents.length / 6)),
    });
    const output = <Holds>(task: Input<Holds>, about?: About): Ref<Holds> =>
      this.output(task, corpus.name, { learner, ...about });
    return {
      name,
      label,
      author,
      learner,
      corpus: corpus.name,
      verifier: output(train, { author }),
      features: output(this.featuriseText(text), { text: name }),
      notes: forEvaluation(outputOf(cleanTask(this.context, text), 'notes')),
      paragraphs: text.paragraphs.map((paragraph) => ({
        number: paragraph.number,
        features: output(this.featuriseText(paragraph)),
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

  private cycles(corpus: SurveyedCorpus, author: string, learner: LearnerName): Cycles {
    const orders = this.validationOrders;
    const base = this.learning(corpus, author, learner);
    const cost = cycleCost(corpus, learner);
    const planned: Cycles = { cycles: [], retunings: [] };
    for (const [from, to] of documentRuns(corpus.documents.length)) {
      const cycles = this.add(
        'cross-validate/verifier',
        [corpus.name, author, learner, `${from + 1}-${to}`],
        {
          ...base,
          params: { ...base.params, from, to },
          cost: cost * (to - from),
        },
      );
      planned.cycles.push(this.output(cycles, corpus.name, { learner, author, from, to }));
      // Tuning again costs up to `orders` cycles a document, so these runs are shorter.
      const size = Math.ceil((to - from) / 3);
      for (let start = from; start < to && orders > 0; start += size) {
        const end = Math.min(to, start + size);
        const label = [corpus.name, author, learner, `${start + 1}-${end}`, 'orders'];
        const retuning = this.add('cross-validate/verifier-orders', label, {
          ...base,
          params: { ...base.params, from: start, to: end, orders },
          inputs: { ...base.inputs, cycles },
          cost: cost * (end - start) * orders * RETUNED_SHARE,
        });
        planned.retunings.push(this.output(retuning, corpus.name, { learner }));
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
