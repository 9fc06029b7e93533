import { letter, once, Rig } from './rig.js';

export const ODD = {
  author: '=Fic<b>&tus%',
  other: `Si"mu'la_ta $x #1`,
  title: '<script>alert(1)<b> & 100% {a}\\b~^|[c]',
};

/** Published figures, invented for the tests, that the study below can be compared with. */
export const published = (corpus = {}, disputed = []) => ({
  kind: 'published',
  version: 1,
  citation: ODD.title,
  mainLearner: 'lr',
  relatedWork: [
    { work: ODD.title, task: 'AV', authors: '2', methods: '-', features: '-', dataset: '-', available: 'No' },
  ],
  corpora: [
    {
      name: 'A&B',
      table: 'Table 2',
      documents: 12,
      rows: 1,
      features: 1,
      averageWords: 1,
      verifiers: 2,
      decisions: 24,
      errors: 0,
      works: [],
      authors: {},
      learners: {},
      ...corpus,
    },
  ],
  disputed,
});

/** A run whose names hold every character that some output format treats specially. */
export const oddRun = once(async () => {
  const documents = [
    [ODD.author, 'Fictus'],
    [ODD.other, 'Simulata'],
  ].flatMap(([author, style], index) =>
    [1, 2, 3, 4, 5, 6].map((number) => [
      `corpus/${author}/${ODD.title}${number}.txt`,
      letter(number === 6 ? 'Fictus' : style, 10 * index + number),
    ]),
  );
  const rig = new Rig({
    ...Object.fromEntries(documents),
    '=dubia <i>.txt': letter('Fictus', 99),
    'published.json': published({}, [
      { text: '=dubia <i>.txt', table: 'Table 5', decision: true, posterior: 0.9 },
    ]),
    'study.json': {
      version: 1,
      title: ODD.title,
      corpora: [{ name: 'A&B', path: 'corpus' }],
      disputed: [
        { path: '=dubia <i>.txt', author: ODD.author },
        { path: '=dubia <i>.txt', author: ODD.other, learner: 'svm' },
      ],
      published: 'published.json',
      validationOrders: 2,
      compareProtocols: true,
    },
  });
  rig.write('methods.json', {
    version: 1,
    extends: 'study.json',
    methods: ['ridge', 'medievalla'],
    controls: `corpus/${ODD.other}`,
    pairs: [{ first: '=dubia <i>.txt', second: `corpus/${ODD.other}/${ODD.title}1.txt` }],
  });
  await rig.run();
  await rig.run('methods.json');
  return rig;
});
