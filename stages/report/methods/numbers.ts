import { ratioOf } from '../../../lib/attribution/answers.js';
import { lengthName } from '../../../lib/attribution/close/lengths.js';
import { METRICS } from '../../../lib/attribution/findings/benchmark.js';
import { listed } from '../../../lib/general/phrases.js';
import type { AttributionResult, MethodResults } from '../../../schemas/source/methods/results.js';
import type { SettledResults } from '../../../schemas/source/methods/settled.js';
import { count, NumberList, shown, type Value } from '../shared/numbers.js';
import { decimal, signed } from '../shared/wording.js';
import { METRIC_NAMES, ratioText } from './sentences.js';

/** The first release gave no close ratio and no verdict, so its reports have none. */
const ratio = (log10Lr: number | null | undefined, name: string): Value | undefined =>
  log10Lr === undefined
    ? undefined
    : {
        value: log10Lr === null ? null : Number(ratioOf(log10Lr).toPrecision(7)),
        printed: ratioText(log10Lr),
        name,
      };

const verdictOf = ({ verdict }: { verdict?: string }): Value | undefined =>
  verdict ? { value: verdict, rank: 'verdict' } : undefined;

export function methodNumbers(results: MethodResults): NumberList {
  const list = new NumberList(results);
  for (const { corpus, method, metrics, authors } of results.benchmarks) {
    const subject = {
      id: [corpus, method],
      label: `${corpus}, ${method}`,
      behind: [{ stage: 'train', corpus, learner: method }],
    };
    for (const metric of METRICS)
      list.add(
        subject,
        { [metric]: shown(metrics[metric], decimal, METRIC_NAMES[metric]) },
        { rank: 'headline', isMacro: true },
      );
    for (const { author, f1 } of authors)
      list.add(
        { ...subject, id: [corpus, method, author], label: `${subject.label}, ${author}` },
        { F1: shown(f1, decimal) },
      );
    results.corpora
      .find(({ name }) => name === corpus)!
      .documents.forEach(({ name }, document) => {
        const value =
          listed(authors.filter(({ decisions }) => decisions[document]).map(({ author }) => author)) ||
          'nobody';
        list.add(
          { ...subject, id: [corpus, method, name] },
          { decision: { value, name: `${name} is given to`, rank: 'decision' } },
        );
      });
  }
  for (const attribution of results.attributions) addAttribution(list, attribution);
  for (const each of results.comparisons) {
    const { texts, corpus, method } = each;
    list.add(
      {
        id: [...texts, corpus, method],
        label: `${listed(texts)}, ${corpus}, ${method}`,
        behind: [{ corpus, learner: method, text: texts.join('/') }],
      },
      {
        verdict: verdictOf(each),
        ratio: ratio(each.log10Lr, 'ratio'),
        'close-ratio': ratio(each.closeLog10Lr, 'close ratio'),
        score: { ...shown(each.score, signed), rank: 'number', isMacro: false },
      },
      { rank: 'headline', isMacro: true },
    );
  }
  return list;
}

function addAttribution(list: NumberList, attribution: AttributionResult): void {
  const { text, label, corpus, method, asked, best, focus, candidates, controls } = attribution;
  const subject = {
    id: [text, corpus, method],
    label: `${label}, ${method}`,
    behind: [{ corpus, learner: method, text }],
  };
  const about = (part?: string): typeof subject => ({
    ...subject,
    id: [...subject.id, ...(part ? [part] : [])],
  });
  list.add(
    about(asked),
    {
      verdict: verdictOf(attribution),
      named: { value: best ?? 'nobody', rank: 'verdict', isMacro: false },
    },
    { isMacro: true },
  );
  for (const { author, log10Lr, closeLog10Lr, score } of candidates)
    list.add(
      about(author),
      {
        ratio: ratio(log10Lr, `ratio for ${author}`),
        'close-ratio': ratio(closeLog10Lr, `close ratio for ${author}`),
        score: { ...shown(score, signed, `score for ${author}`), rank: 'number', isMacro: false },
      },
      { rank: author === focus ? 'headline' : 'number', isMacro: author === focus },
    );
  for (const { name, log10Lr } of controls)
    list.add(about(name), { control: ratio(log10Lr, `ratio of the control ${name}`) });
}

export function settledNumbers(results: SettledResults): NumberList {
  const list = new NumberList(results);
  results.closeRecord?.fromAll.forEach((merit, length) =>
    list.add(
      {
        id: ['close-ratio', lengthName(length)],
        label: `The close ratio, words: ${lengthName(length)}`,
        behind: [],
      },
      { auc: shown(merit.auc.value, decimal, 'AUC'), cllr: shown(merit.cllr.value, decimal, 'Cllr') },
      { rank: 'headline' },
    ),
  );
  for (const { method, cases, ratio: far, closeRatio: close } of results.methods) {
    const subject = { id: [method], label: method, behind: [{ learner: method }] };
    for (const kind of ['genuine', 'other']) {
      const given = cases.filter(
        ({ isGenuine, verdict }) => isGenuine === (kind === 'genuine') && verdict === 'author',
      );
      list.add(
        subject,
        { [`${kind}-given`]: { ...count(given.length), name: `${kind} works given to the author` } },
        { rank: 'headline', isMacro: true },
      );
    }
    for (const [name, merit] of Object.entries({ ratio: far, 'close ratio': close }))
      for (const key of merit ? (['auc', 'cllr'] as const) : [])
        list.add(
          { ...subject, id: [method, name] },
          { [key]: shown(merit![key].value, decimal, `${METRIC_NAMES[key]} of the ${name}`) },
          { rank: 'headline' },
        );
    for (const each of cases)
      list.add(
        {
          id: [each.name, method],
          label: `${each.name}, ${method}`,
          behind: [{ corpus: each.name, learner: method }],
        },
        {
          verdict: verdictOf(each),
          ratio: ratio(each.log10Lr, 'ratio'),
          'close-ratio': ratio(each.closeLog10Lr, 'close ratio'),
        },
      );
  }
  return list;
}
