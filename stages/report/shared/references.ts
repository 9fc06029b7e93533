// What a paragraph of method can cite. The studies of Latin are as the paper's bibliography gives them.
import { version } from '../../../package.json';

export interface Reference {
  key: string;
  /** The words by which the paragraph cites it. */
  cited: string;
  /** Those words are part of the sentence, and not an author and a year. */
  isNamed?: boolean;
  /** Each as "Surname, Forename", or one word for a project. */
  authors: string[];
  title: string;
  year?: number;
  journal?: string;
  volume?: number;
  number?: number;
  pages?: string;
  doi?: string;
  url?: string;
  note?: string;
}

export const TOOL = `medlatin ${version}`;
export const LATIN_LIBRARY = 'the Latin Library';
export const FURTHER_COLLECTIONS = 'ten further collections';

const PAPER_AUTHORS = ['Corbara, Silvia', 'Moreo, Alejandro', 'Sebastiani, Fabrizio', 'Tavoni, Mirko'];
const LLC = 'Literary and Linguistic Computing';

const collection = (cited: string, repository: string, title = repository.split('/')[1]): Reference => ({
  key: repository.replace(/\W+/g, '-'),
  cited,
  isNamed: true,
  authors: [repository.split('/')[0]],
  title,
  url: `https://github.com/${repository}`,
});

export const REFERENCES: Reference[] = [
  {
    key: 'medlatin',
    cited: TOOL,
    isNamed: true,
    authors: ['medlatin'],
    title: 'medlatin: authorship verification of Latin texts',
    note: `Version ${version}`,
  },
  {
    key: 'corbara2021',
    cited: 'Corbara et al. 2021',
    authors: PAPER_AUTHORS,
    title:
      'MedLatinEpi and MedLatinLit: Two Datasets for the Computational Authorship Analysis of Medieval Latin Texts',
    year: 2021,
    journal: 'ACM Journal on Computing and Cultural Heritage',
    url: 'https://arxiv.org/abs/2006.12289',
    note: 'Cited from the preprint',
  },
  {
    key: 'corbara2020data',
    cited: 'Corbara et al. 2020',
    authors: PAPER_AUTHORS,
    title: 'Two Datasets for the Computational Authorship Analysis of Medieval Latin Texts',
    year: 2020,
    doi: '10.5281/zenodo.4298503',
    note: 'Dataset, on Zenodo',
  },
  {
    key: 'burrows2002',
    cited: 'Burrows 2002',
    authors: ['Burrows, John'],
    title: '‘Delta’: A Measure of Stylistic Difference and a Guide to Likely Authorship',
    year: 2002,
    journal: LLC,
    volume: 17,
    number: 3,
    pages: '267–287',
    doi: '10.1093/llc/17.3.267',
  },
  {
    key: 'burrows2007',
    cited: 'Burrows 2007',
    authors: ['Burrows, John'],
    title: 'All the Way Through: Testing for Authorship in Different Frequency Strata',
    year: 2007,
    journal: LLC,
    volume: 22,
    number: 1,
    pages: '27–47',
    doi: '10.1093/llc/fqi067',
  },
  {
    key: 'eder2016',
    cited: 'Eder et al. 2016',
    authors: ['Eder, Maciej', 'Rybicki, Jan', 'Kestemont, Mike'],
    title: 'Stylometry with R: A Package for Computational Text Analysis',
    year: 2016,
    journal: 'The R Journal',
    volume: 8,
    number: 1,
    pages: '107–121',
    doi: '10.32614/RJ-2016-007',
  },
  {
    key: 'forstall2011',
    cited: 'Forstall et al. 2011',
    authors: ['Forstall, Christopher W.', 'Jacobson, Sarah L.', 'Scheirer, Walter J.'],
    title: 'Evidence of Intertextuality: Investigating Paul the Deacon’s Angustae Vitae',
    year: 2011,
    journal: LLC,
    volume: 26,
    number: 3,
    pages: '285–296',
  },
  {
    key: 'kabala2020',
    cited: 'Kabala 2020',
    authors: ['Kabala, Jakub'],
    title:
      'Computational Authorship Attribution in Medieval Latin Corpora: The Case of the Monk of Lido (ca. 1101–08) and Gallus Anonymous (ca. 1113–17)',
    year: 2020,
    journal: 'Language Resources and Evaluation',
    volume: 54,
    number: 1,
    pages: '25–56',
    doi: '10.1007/s10579-018-9424-0',
  },
  {
    key: 'kestemont2016',
    cited: 'Kestemont et al. 2016',
    authors: [
      'Kestemont, Mike',
      'Stover, Justin A.',
      'Koppel, Moshe',
      'Karsdorp, Folgert',
      'Daelemans, Walter',
    ],
    title: 'Authenticating the Writings of Julius Caesar',
    year: 2016,
    journal: 'Expert Systems with Applications',
    volume: 63,
    pages: '86–96',
    doi: '10.1016/j.eswa.2016.06.029',
  },
  {
    key: 'tuccinardi2017',
    cited: 'Tuccinardi 2017',
    authors: ['Tuccinardi, Enrico'],
    title:
      'An Application of a Profile-Based Method for Authorship Verification: Investigating the Authenticity of Pliny the Younger’s Letter to Trajan concerning the Christians',
    year: 2017,
    journal: 'Digital Scholarship in the Humanities',
    volume: 32,
    number: 2,
    pages: '435–447',
    doi: '10.1093/llc/fqw001',
  },
  {
    key: 'vainio2019',
    cited: 'Vainio et al. 2019',
    authors: [
      'Vainio, Raija',
      'Välimäki, Reima',
      'Hella, Anni',
      'Kaartinen, Marjo',
      'Immonen, Teemu',
      'Vesanto, Aleksi',
      'Ginter, Filip',
    ],
    title: 'Reconsidering Authorship in the Ciceronian Corpus through Computational Authorship Attribution',
    year: 2019,
    journal: 'Ciceroniana On Line',
    volume: 3,
    number: 1,
  },
  {
    key: 'ward1963',
    cited: 'Ward 1963',
    authors: ['Ward, J. H.'],
    title: 'Hierarchical Grouping to Optimize an Objective Function',
    year: 1963,
    journal: 'Journal of the American Statistical Association',
    volume: 58,
    number: 301,
    pages: '236–244',
    doi: '10.1080/01621459.1963.10500845',
  },
  collection(LATIN_LIBRARY, 'cltk/lat_text_latin_library', 'Texts of The Latin Library'),
  collection('editions of Perseus', 'PerseusDL/canonical-latinLit'),
  collection('texts of Tesserae', 'cltk/lat_text_tesserae', 'Texts of Tesserae'),
  ...[
    'len-rtz/patristic-sources',
    'OpenGreekAndLatin/csel-dev',
    'wryan14/Latin-Patristic-Texts',
    'lascivaroma/digiliblt',
    'Geremia/AquinasOperaOmnia',
    'BarbaraMcG/latinise',
    'jedgusse/theoderic-of-fleury',
    'HistoricalChristianFaith/Writings-Database-Non-English',
    'CCS-ZCU/corpus-corporum',
    'alastairherd/Anselm-Textual-Analysis',
  ].map((repository) => collection(FURTHER_COLLECTIONS, repository)),
];

/** For a paragraph that uses the counts which come with medlatin. */
export const REFERENCE_SOURCES = `The reference works are from ${LATIN_LIBRARY} and ${FURTHER_COLLECTIONS}.`;

export const referencesIn = (paragraph: string): Reference[] =>
  REFERENCES.filter(({ cited }) => paragraph.includes(cited));

export function referenceLine({
  authors,
  year,
  title,
  journal,
  volume,
  number,
  pages,
  doi,
  url,
  note,
}: Reference): string {
  const place =
    journal &&
    [`${journal}${volume ? ` ${volume}` : ''}${number ? ` (${number})` : ''}`, pages]
      .filter(Boolean)
      .join(', ');
  const parts = [
    `${authors.join('; ')}${year ? ` (${year})` : ''}`,
    title,
    place,
    note,
    doi ? `doi:${doi}` : url,
  ];
  return parts.filter(Boolean).join('. ');
}
