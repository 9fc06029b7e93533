// The titles that the user gives to texts, in place of their files' names.
import { InputError } from '../../../lib/errors.js';
import { nearestNames } from '../../../lib/general/suggestions.js';
import type { MethodResults } from '../../../schemas/source/methods/results.js';
import type { Composed } from '../shared/compose.js';
import { TABLE_OF_TITLES } from '../shared/corpus-section.js';
import type { AnyResults, ReportInputs } from '../shared/inputs.js';

const stemOf = (file: string): string => file.replace(/\.\w+$/, '');

export function withTitles(inputs: ReportInputs<AnyResults>, given: string[]): ReportInputs<AnyResults> {
  const titles = new Map(given.map((each) => fileAndTitle(each.normalize('NFC'), inputs)));
  const ofRows = new Map(Array.from(titles, ([file, title]) => [stemOf(file), title]));
  const retitled = (value: unknown, key = ''): unknown => {
    if (Array.isArray(value)) return value.map((item) => retitled(item, key));
    if (typeof value !== 'object' || value === null) return value;
    const { name, text = name } = value as { name?: string; text?: unknown };
    // An exploration's row has no extension, and may have the number of a sample.
    const [, stem = '', sample = ''] =
      (key === 'rows' && name && (ofRows.has(name) ? [name, name] : /^(.*)( \d+)$/s.exec(name))) || [];
    const label = ofRows.has(stem) ? ofRows.get(stem)! + sample : titles.get(text as string);
    const inner = Object.entries(value).map(([own, item]) => [own, retitled(item, own)]);
    return { ...Object.fromEntries(inner), ...(label && { label }) };
  };
  return { ...inputs, ...(retitled({ results: inputs.results, texts: inputs.texts }) as object) };
}

/** Ids are made from labels. A title may add the table of titles, and changes nothing else about the exhibits. */
export function withIdsOf(plain: Composed, titled: Composed): Composed {
  const [from, to] = [plain, titled].map(({ tables, figures }) => [
    ...tables.filter(({ id }) => id !== TABLE_OF_TITLES),
    ...figures.flatMap(({ panels }) => panels),
  ]);
  to.forEach((exhibit, at) => (exhibit.id = from[at].id));
  return titled;
}

function fileAndTitle(given: string, { results, texts = [] }: ReportInputs<AnyResults>): [string, string] {
  const further = texts.map(({ name }) => name);
  // Beside an attribution, they include the controls and the library.
  const { attributions = [] } = results as Partial<MethodResults>;
  const disputed = [...new Set(attributions.length > 0 ? attributions.map(({ text }) => text) : further)];
  const files = [
    ...further,
    ...results.corpora.flatMap(({ documents }) => documents.map(({ name }) => name)),
  ];
  const named = files.find((file) => given.startsWith(`${file}=`));
  const [, attempt] = /^(.+\.\w+)=/.exec(given) ?? [];
  const file = named ?? (attempt ? files.find((each) => attempt.endsWith(`/${each}`)) : soleOf(disputed));
  const title = given.slice(named ? named.length + 1 : attempt ? attempt.length + 1 : 0).trim();
  if (file && title) return [file, title];
  throw new InputError(
    attempt && !file
      ? `--title: the report has no text ${attempt}. The nearest are ${nearestNames(attempt, files)}.`
      : `--title: expected a text and its title, as in "${files[0]}=Title", found "${given}".`,
  );
}

const soleOf = (files: string[]): string | undefined => (files.length === 1 ? files[0] : undefined);
