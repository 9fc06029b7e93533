// From results to a report as data, with the names that are printed. The report and the export both begin here.
import { hashOf } from '../../../pipeline/files/hash.js';
import type { Source } from '../../../schemas/source/report.js';
import type { CorpusResult, Warning } from '../../../schemas/source/texts.js';
import {
  type Answer,
  exhibitsOf,
  type Figure,
  numberExhibits,
  type Section,
  slugOf,
  type Table,
} from './document.js';
import type { Value } from './exports/csv.js';
import type { AnyResults, ReportInputs } from './inputs.js';
import { methodParagraph, methodSection } from './method-section.js';
import type { NumberList } from './numbers.js';
import { printNames } from './print-names.js';
import { provenanceSection } from './provenance-section.js';

/** Everything that one kind of study has to say. */
export interface Contents {
  title: string;
  citation?: string;
  answer: Answer;
  sections: Section[];
  /** Sentences for an article, on what was done with the texts once they were read. */
  method: string[];
  /** For programs, besides results.json, by path within the report's folder. */
  files?: Record<string, string>;
  /** Each becomes a CSV file of that name. The first row is the header. */
  sheets: Record<string, Value[][]>;
  numbers: NumberList;
  summary: string[];
  warnings: Warning[];
  corpora: CorpusResult[];
  /** Narrows the artifacts that a table says it uses. */
  isBehind?(table: Table, source: Source): boolean;
}

export interface Composed extends Pick<Contents, 'title' | 'answer' | 'sections'> {
  /** As its kind gave them, with the ids in place of the names. */
  contents: Contents;
  paragraph: string;
  tables: Table[];
  tablesWithIds: Table[];
  figures: Figure[];
  /** Tells its labels and macros from those of other reports. */
  prefix: string;
}

export function compose(inputs: ReportInputs<AnyResults>, contents: Contents): Composed {
  const paragraph = methodParagraph(inputs.results, contents.method);
  const all = [...contents.sections, methodSection(inputs.results, paragraph), ...provenanceSection(inputs)];
  const tablesWithIds = numberExhibits([{ blocks: contents.answer.blocks ?? [] }, ...all]).tables;
  const printed = printNames(inputs)({ title: contents.title, answer: contents.answer, sections: all });
  const exhibits = exhibitsOf([{ blocks: printed.answer.blocks ?? [] }, ...printed.sections]);
  return { ...printed, ...exhibits, contents, paragraph, tablesWithIds, prefix: prefixOf(inputs) };
}

const MARK_LETTERS = 4;

/** Every attribution is called attribute, so it gets letters that follow from its question. A corrected text keeps them. */
function prefixOf({
  results: { study, settings, corpora },
  published,
  texts = [],
}: ReportInputs<AnyResults>): string {
  const question = hashOf([study.title, settings, [...corpora, ...texts].map(({ name }) => name)]);
  const mark = Array.from(Buffer.from(question, 'hex').subarray(0, MARK_LETTERS), (byte) =>
    String.fromCharCode(97 + (byte % 26)),
  );
  return slugOf(published ? study.name : `${study.name}-${mark.join('')}`);
}
