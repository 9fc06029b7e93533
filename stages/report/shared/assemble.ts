import type { Content } from '../../../pipeline/files/atomic.js';
import type { AllStored, Io, Step, TaskIo } from '../../../pipeline/worker/task-io.js';
import type { Kind } from '../../../schemas/source/common.js';
import { LISTING } from '../../../schemas/source/listing.js';
import { NUMBERS } from '../../../schemas/source/numbers.js';
import { REPORT, type Source, SOURCES } from '../../../schemas/source/report.js';
import { SPELLINGS } from '../../../schemas/source/texts.js';
import { blockView, TEMPLATE_OPTIONS } from './blocks-html.js';
import { compose, type Composed, type Contents } from './compose.js';
import type { Block, Panel, Table } from './document.js';
import { SCREEN } from './drawing.js';
import { bibtex } from './exports/bibtex.js';
import { tableCsv, tableRows, toCsv, type Value } from './exports/csv.js';
import { readableJson } from './exports/json.js';
import { latexMacros } from './exports/latex-macros.js';
import { latexDocument, REPORT_BLOCK, tableLatex } from './exports/latex-table.js';
import { tableMarkdown } from './exports/markdown.js';
import { workbook } from './exports/workbook.js';
import { entriesFor, termsIn } from './glossary.js';
import type { AnyResults, ReportInputs, ReportParams } from './inputs.js';
import { warningLines } from './summary.js';
import page from './templates/page.hbs';
import style from './templates/style.css';

type Inputs<Found> = {
  results: Kind<Found>;
  sources: typeof SOURCES;
  listing?: typeof LISTING;
  spellings?: typeof SPELLINGS;
};
type Outputs = { main: typeof REPORT; numbers: typeof NUMBERS };

export type Reader<Found> = Pick<Io<Inputs<Found>>, 'inputs' | 'read'>;

/** The step that reports one kind of results. The export does the same in two halves. */
export type ReportStep<Found> = Step<ReportParams, Inputs<Found>, Outputs> & {
  read(params: ReportParams, io: Reader<Found>): ReportInputs<Found>;
  compose(inputs: ReportInputs<Found>): Composed;
};

export function reportOf<Found extends AnyResults>(
  kind: Kind<Found>,
  contentsOf: (inputs: ReportInputs<Found>) => Contents,
): ReportStep<Found> {
  const step: ReportStep<Found> = (params, io) => {
    const inputs = step.read(params, io);
    return assemble(step.compose(inputs), inputs, io);
  };
  step.read = (params, io) => ({
    ...params,
    listing: io.inputs.listing && io.read(LISTING, io.inputs.listing),
    spellings: io.inputs.spellings && io.read(SPELLINGS, io.inputs.spellings).corpora,
    resultsObject: io.inputs.results,
    sources: io.read(SOURCES, io.inputs.sources).artifacts,
    results: io.read(kind, io.inputs.results),
  });
  step.compose = (inputs) => compose(inputs, contentsOf(inputs));
  return step;
}

/** Writes the page, and each of its tables and figures in the formats for print. */
function assemble(
  { contents, title, answer, sections, paragraph, tables, tablesWithIds, figures, prefix }: Composed,
  { results, sources, listing, resultsObject }: ReportInputs<AnyResults>,
  io: TaskIo,
): AllStored<Outputs> {
  const { citation, isBehind = () => true } = contents;
  const numbers = contents.numbers.finish();
  const drawings = new Map(figures.flatMap(({ panels }) => panels).map((panel) => [panel, onScreen(panel)]));
  const sourcesOf = (table: Table): Source[] =>
    sources.filter((source) => table.uses?.(source) && isBehind(table, source));
  const viewOf = (block: Block): object =>
    blockView(block, {
      behind: (table) => sourcesOf(table).length > 0,
      drawings: (panel) => drawings.get(panel)!,
    });
  const all = sections.map((section) => ({
    ...section,
    blocks: section.blocks.map(viewOf),
    terms: termsIn(section.blocks, [section.title]),
  }));
  const views = all.slice(0, -1);
  const tiles = answer.tiles.flatMap(({ value, label }) => [value, label]);
  const terms = termsIn(answer.blocks ?? [], [
    answer.explanation,
    ...tiles,
    ...answer.cautions,
    ...(answer.findings ?? []).map(({ text }) => text),
  ]);
  const sheets = Object.entries(contents.sheets);
  const files: Record<string, Content> = {
    'results.json': readableJson(results),
    ...contents.files,
    'method.txt': `${paragraph}\n`,
    'references.bib': bibtex(),
    ...Object.fromEntries(sheets.map(([name, rows]) => [`${name}.csv`, toCsv(rows)])),
    'numbers.csv': toCsv([
      ['id', 'label', 'value'],
      ...numbers.numbers.map(({ id, label, value }) => [id, label, value ?? undefined]),
    ]),
    'tables.xlsx': workbook([
      ...tables.map((table): [string, Value[][]] => [table.id, tableRows(table)]),
      ...sheets,
    ]),
    'macros.tex': latexMacros(contents.numbers.macros, prefix),
    'tables.tex': latexDocument(title, tables),
    'provenance.json': readableJson({
      version: 1,
      results: resultsObject,
      artifacts: Object.fromEntries(sources.map(({ task, object }) => [task, object])),
      tables: Object.fromEntries(tables.map((table) => [table.id, sourcesOf(table).map(({ task }) => task)])),
      captions: Object.fromEntries(tables.map(({ id, label, caption }) => [id, `${label}. ${caption}`])),
    }),
  };
  const beside = Object.keys(files).filter((name) => !name.includes('/'));
  const findings = answer.findings?.map((pointer) => ({ pointer }));
  files['index.html'] = page(
    {
      title,
      citation,
      style,
      answer,
      first: answer.blocks?.map(viewOf),
      findings,
      sections: views,
      beside,
      terms,
      glossary: entriesFor([
        { id: 'terms-answer', title: 'the answer', terms },
        ...views.map((view) => ({ ...view, id: `section-${view.id}` })),
      ]),
      provenance: all.at(-1)!.blocks,
    },
    TEMPLATE_OPTIONS,
  );
  for (const table of tables) {
    files[`tables/${table.id}.tex`] = tableLatex(table, prefix, REPORT_BLOCK);
    files[`tables/${table.id}.md`] = tableMarkdown(table);
  }
  for (const table of tablesWithIds) files[`tables/${table.id}.csv`] = tableCsv(table);
  for (const { id, svg } of [...drawings.values()].flat()) files[`figures/${id}.svg`] = `${svg}\n`;

  const report = {
    title,
    headline: answer.headline,
    summary: contents.summary,
    warnings: warningLines(contents.warnings, contents.corpora),
    inputs: [
      ...(listing ? [{ name: 'The dataset as fetched', sha256: listing.source.sha256 }] : []),
      ...contents.corpora.map(({ name, textsSha256 }) => ({
        name: `The cleaned texts of ${name}`,
        sha256: textsSha256,
      })),
    ],
    files: Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, io.writeFile(name.split('.').at(-1)!, text)]),
    ),
  };
  return { main: io.write(REPORT, report), numbers: io.write(NUMBERS, numbers) };
}

function onScreen(panel: Panel): { id: string; svg: string }[] {
  const pages = panel.draw({ ...SCREEN, ...panel.onScreen });
  return pages.map((svg, at) => ({ id: pages.length === 1 ? panel.id : `${panel.id}-${at + 1}`, svg }));
}
