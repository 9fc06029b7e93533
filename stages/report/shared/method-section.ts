// What an article needs: a paragraph of method, and every setting.
import { counted, listed } from '../../../lib/general/phrases.js';
import type { CitationRule } from '../../../lib/input/citations.js';
import type { Normalisation } from '../../../lib/input/normalise.js';
import { sum } from '../../../lib/numeric/elementary.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';
import type { CorpusResult } from '../../../schemas/source/texts.js';
import type { Section } from './document.js';
import type { AnyResults } from './inputs.js';
import { referenceLine, referencesIn, TOOL } from './references.js';

const SPELLING: Record<Normalisation, string> = {
  archive: 'The letter v was read as u.',
  edition:
    'Editors’ conventions were folded: u and v, i and j, ligatures, accents, brackets and section numbers.',
  levelled:
    'Editors’ conventions were folded, and medieval and classical spelling levelled (such as ae and e, ci and ti, h, and doubled consonants).',
};

const CITATIONS: Record<CitationRule, string> = {
  remove: 'Marked quotations were removed.',
  mend: 'Marked quotations were removed, once stray marks had been paired by their shape.',
  'marks-off': 'Quotations marked in TEI were removed; asterisks and braces marked none.',
  keep: 'Quotations were kept, as the author’s words.',
};

/** `own` are the sentences on what was done with the texts once they were read. */
export function methodParagraph({ corpora, settings = {} }: AnyResults, own: string[]): string {
  return [
    `The analysis was made with ${TOOL}.`,
    ...corpora.map((corpus) => corpusSentence(corpus, settings)),
    SPELLING[settings.normalise!],
    CITATIONS[settings.citations!],
    ...own,
  ].join(' ');
}

export function methodSection({ settings = {} }: AnyResults, paragraph: string): Section {
  const list = Object.entries(settings).map(([key, value]) => ({ term: `${key}:`, text: shown(value) }));
  return {
    id: 'method',
    title: 'Method',
    isAboutFiles: true,
    blocks: [
      { paragraph },
      { remark: 'This paragraph is written to be pasted into an article; method.txt holds it too.' },
      {
        folded: {
          summary: 'What it cites, as in references.bib',
          blocks: referencesIn(paragraph).map((reference) => ({ remark: referenceLine(reference) })),
        },
      },
      { heading: 'Settings' },
      { remark: 'Each has the name of its key in a study file. Defaults are included.' },
      { list },
    ],
  };
}

function corpusSentence({ name, documents }: CorpusResult, settings: StatedSettings): string {
  const own = settings.corpora?.find((corpus) => corpus.name === name);
  const quoted = (patterns: string[] = []): string => listed(patterns.map((pattern) => `“${pattern}”`));
  const only = quoted(own?.only ?? settings.only);
  const excluded = quoted([...(own?.exclude ?? []), ...(settings.exclude ?? [])]);
  const holds = (pattern: RegExp): boolean => documents.some((document) => pattern.test(document.name));
  const limits = [
    holds(/\.perseus-lat\d+\.xml$/) && 'it holds editions of Perseus',
    holds(/\.tess$/) && 'it holds texts of Tesserae',
    only && `only the files and authors that match ${only} were read`,
    excluded && `the files and authors that match ${excluded} were left out`,
    own?.without && `works by ${listed(own.without)} were left out`,
    (own?.skipUnreadable ?? settings.skipUnreadable) && 'any file that could not be read was skipped',
  ].filter(Boolean);
  const authors = new Set(documents.map(({ author }) => author)).size;
  const words = sum(documents.map(({ wordsKept }) => wordsKept));
  return `${[`The corpus ${name}${/^MedLatin(?:Epi|Lit)$/.test(name) ? ' (Corbara et al. 2020)' : ''} has ${counted(documents.length, 'text')} by ${counted(authors, 'author')}, with ${counted(words, 'word')}`, ...limits].join('; ')}.`;
}

function shown(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object') return `${value as string | number}`;
  if (Array.isArray(value)) return value.map(shown).join(typeof value[0] === 'object' ? '. ' : ', ');
  return Object.entries(value!)
    .map(([key, inner]) => `${key} ${shown(inner)}`)
    .join('; ');
}
