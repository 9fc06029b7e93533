import { AUTHORS as STYLES } from './methods.js';
import { letter, once, Rig } from './rig.js';
import { JOINED } from './seams.js';

const LONG = 'Epistola de rebus gestis ad fratrem % in monasterio sancti Galli commorantem';
/** Wide, of other scripts, and alike but for the middle. */
const AUTHORS = [
  'WWWMMM'.repeat(9),
  'ὮἮ Ψευδο-Διονύσιος ὁ Ἀρεοπαγίτης ΩΜΦΨΩΜΦΨΩΜΦΨ',
  '羅馬帝國的歷史學家'.repeat(4),
  ...['primus', 'alter'].map(
    (which) => `Frater Guillelmus de Sancto Theodorico ${which} abbas Signiacensis, Ordinis Cisterciensis`,
  ),
];
const TITLES = [LONG.replace('%', 'primum'), LONG.replace('%', 'alterum'), 'W'.repeat(70)];
const DISPUTED = [...TITLES, '語'.repeat(40)].map((title) => `${title}.txt`);
const MANY = 45;

function corpus(folder, authors, titles) {
  const texts = authors.flatMap((author, at) =>
    titles.map((title, work) => ({
      file: `t${at}-${work}.txt`,
      author,
      title,
      text: letter(STYLES[at % STYLES.length], 100 * at + work, 20),
    })),
  );
  return {
    ...Object.fromEntries(texts.map(({ file, text }) => [`${folder}/${file}`, text])),
    [`${folder}/list.csv`]: [
      'file,author,title',
      ...texts.map(({ file, author, title }) => `${file},"${author}","${title}"`),
    ].join('\n'),
  };
}

/** Every kind of report that has figures, in reports/<name>. */
export const AWKWARD_REPORTS = [
  'explore',
  'samples',
  'verifier',
  'conditions',
  'methods',
  'settled',
  'seams',
];

export const awkwardRun = once(async () => {
  const [first, second, third, fourth] = DISPUTED;
  const scribes = Array.from({ length: MANY - AUTHORS.length }, (_, at) => `Scriba ${at + 1}`);
  const study = { version: 1, corpora: [{ name: 'W'.repeat(60), path: 'few' }] };
  const known = [0, 1, 2].map((work) => `Work${work}=few/t0-${work}.txt`).join(' ');
  const rig = new Rig({
    ...corpus('few', AUTHORS, TITLES),
    ...corpus('many', [...AUTHORS, ...scribes], TITLES.slice(0, 2)),
    ...corpus('shelf', scribes.slice(0, 5), TITLES),
    ...Object.fromEntries(DISPUTED.map((file, at) => [file, letter(STYLES[0], 900 + at, at ? 20 : 300)])),
    ...Object.fromEntries(DISPUTED.map((file, at) => [`controls/${file}`, letter(STYLES[1], 950 + at)])),
    // Parts of one work, the first of them too short for its name.
    ...Object.fromEntries(
      [1, 2, 3, 40].map((number) => [
        `parts/${number === 1 ? 'a' : 'b'}${number}.txt`,
        letter(STYLES[0], number, 3),
      ]),
    ),
    'samples.json': { ...study, explore: { sample: 100 }, disputed: [{ path: second }] },
    'verifier.json': {
      ...study,
      corpora: [{ ...study.corpora[0], authors: AUTHORS.slice(0, 2) }],
      learners: ['lr'],
      disputedOrders: 1,
      disputed: [
        { path: second, author: AUTHORS[0], paragraphs: 'parts/a*.txt' },
        { path: third, author: AUTHORS[0], paragraphs: 'parts/b*.txt' },
        { path: fourth, author: AUTHORS[1], learner: 'svm' },
      ],
    },
    'conditions.json': { version: 1, extends: 'verifier.json', conditions: ['levelled'] },
    'methods.json': {
      ...study,
      methods: ['ridge', 'delta'],
      controls: 'controls',
      disputed: [{ path: first, author: AUTHORS[0] }, { path: fourth }],
      pairs: [{ first: second, second: third }],
    },
    [`joined/${first}`]: JOINED,
    'seams.json': { version: 1, seams: true, disputed: [{ path: `joined/${first}` }, { path: fourth }] },
    'settled.json': { version: 1, methods: ['ridge'], library: 'shelf', cases: ['cases.tsv'] },
    'cases.tsv': [
      'case\tclaimed\ttruth\tfiles\tknown_files',
      `Own\tFictus\tyes\tparts/b40.txt\t${known}`,
      `Other\tFictus\tno\tfew/t1-0.txt\t${known}`,
    ].join('\n'),
  });
  await rig.ok('explore', 'many', ...DISPUTED);
  for (const name of AWKWARD_REPORTS.slice(1)) await rig.run(`${name}.json`);
  return rig;
});
