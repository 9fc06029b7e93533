// What `medlatin trace` prints, as a page: from each table to its numbers, from a number to its tasks, and from those to the texts.
import { counted } from '../../../../lib/general/phrases.js';
import { stepsOf } from '../../../../pipeline/history/trace-steps.js';
import { sourcesBehind, traceOf } from '../../../../pipeline/history/trace.js';
import type { RunRecord, RunSource } from '../../../../schemas/source/history.js';
import type { Quantity } from '../../../../schemas/source/numbers.js';
import style from '../templates/style.css';
import page from '../templates/trace.hbs';

/** Beyond this, a table's numbers are left to numbers.csv. */
const MOST_NUMBERS = 150;
/** A page with more lists of texts than this names them all in one. */
const MOST_LISTED_TEXTS = 5000;

interface Provenance {
  tables: Record<string, string[]>;
  captions: Record<string, string>;
}

export function tracePage(run: RunRecord, numbers: Quantity[], provenance: Buffer): string {
  const { tables, captions } = JSON.parse(provenance.toString()) as Provenance;
  const paths = new Map<string, object>();
  const texts = new Map<string, { id: string; files: RunRecord['files'] }>();
  let listed = 0;
  /** Numbers that rest on the same tasks share their path, and paths that end in the same texts share the list. */
  const pathOf = (sources: RunSource[]): object => {
    const key = JSON.stringify(sources.map(({ input }) => input));
    if (!paths.has(key)) {
      const { tasks, files } = traceOf(run, sources);
      const ofFiles = (some: RunRecord['files']): string => JSON.stringify(some.map(({ file }) => file));
      const own =
        texts.has(ofFiles(files)) || (listed += files.length) <= MOST_LISTED_TEXTS ? files : run.files;
      if (!texts.has(ofFiles(own))) texts.set(ofFiles(own), { id: `texts-${texts.size + 1}`, files: own });
      const steps = stepsOf(tasks).map(({ tasks: some, ...step }) => ({
        ...step,
        count: some.length,
        output: Object.values(some[0].outputs)[0].slice(0, 12),
      }));
      const end = `${counted(files.length, 'file')}${own === files ? '' : ', among these'}`;
      paths.set(key, {
        id: `path-${paths.size + 1}`,
        number: paths.size + 1,
        steps,
        end,
        texts: texts.get(ofFiles(own))!.id,
      });
    }
    return paths.get(key)!;
  };
  const printed = numbers.filter(({ rank }) => rank !== 'decision');
  const behind = new Map<string, RunSource[]>();
  const sourcesOf = ({ behind: selectors }: Quantity): RunSource[] => {
    const key = JSON.stringify(selectors);
    return behind.get(key) ?? behind.set(key, sourcesBehind(run, selectors)).get(key)!;
  };
  const sections = Object.entries(tables)
    .filter(([, inputs]) => inputs.length > 0)
    .map(([id, inputs]) => {
      const used = new Set(inputs);
      // An input that is about no corpus is in no table's list.
      const own = printed.filter((each) =>
        sourcesOf(each).every(({ input, corpus }) => !corpus || used.has(input)),
      );
      return {
        id,
        caption: captions[id],
        path: pathOf(run.sources.filter(({ input }) => used.has(input))),
        numbers: own.slice(0, MOST_NUMBERS).map((each) => ({ ...each, path: pathOf(sourcesOf(each)) })),
        more: own.length > MOST_NUMBERS && counted(own.length - MOST_NUMBERS, 'more number'),
      };
    });
  const lists = Array.from(texts.values(), (list) => ({
    ...list,
    title: counted(list.files.length, 'file'),
  }));
  return page({ title: run.title, name: run.name, style, sections, paths: [...paths.values()], lists });
}
