import { listed } from '../../lib/general/phrases.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { LISTING } from '../../schemas/source/listing.js';
import { REPORT, type Source, SNAPSHOT, SOURCES } from '../../schemas/source/report.js';
import { RESULTS } from '../../schemas/source/results.js';
import { blockView, TEMPLATE_OPTIONS } from './blocks-html.js';
import { numberExhibits, type Table } from './document.js';
import { tableCsv } from './exports/csv.js';
import { dataFiles, readableJson } from './exports/data-files.js';
import { latexMacros, snapshotOf } from './exports/headlines.js';
import { latexDocument, tableLatex } from './exports/latex-table.js';
import { tableMarkdown } from './exports/markdown.js';
import type { ReportInputs, ReportParams } from './inputs.js';
import { answerOf, summaryLines } from './sections/answer.js';
import { claimsSection } from './sections/claims.js';
import { corpusSection, warningLine } from './sections/corpus.js';
import { disputedSection } from './sections/disputed.js';
import { ordersSection } from './sections/orders.js';
import { paperTablesSection } from './sections/paper-tables.js';
import { protocolsSection } from './sections/protocols.js';
import { provenanceSection } from './sections/provenance.js';
import { validationSection } from './sections/validation.js';
import page from './templates/page.hbs';
import style from './templates/style.css';

const SECTIONS = [
  claimsSection,
  ordersSection,
  protocolsSection,
  disputedSection,
  paperTablesSection,
  validationSection,
  corpusSection,
  provenanceSection,
];

export const run: Stage<ReportParams> = (params, io) => {
  const results = io.read(RESULTS, 'results');
  const listing = io.input('listing') ? io.read(LISTING, 'listing') : undefined;
  const inputs: ReportInputs = {
    ...params,
    results,
    listing,
    resultsObject: io.input('results'),
    sources: io.read(SOURCES, 'sources').artifacts,
  };
  const { title } = results.study;
  const answer = answerOf(inputs);
  const sections = SECTIONS.flatMap((section) => section(inputs));
  const { tables, figures } = numberExhibits(sections);
  const snapshot = snapshotOf(results);

  const sourcesOf = (table: Table): Source[] =>
    inputs.sources.filter(
      (source) =>
        table.uses?.(source) &&
        (table.id.startsWith('protocol-') || ['', results.arms[0].protocol].includes(source.protocol)),
    );
  const views = sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => blockView(block, (table) => countByStage(sourcesOf(table)))),
  }));
  const files: Record<string, string> = {
    'index.html': page(
      { title, citation: params.published?.citation, style, answer, sections: views },
      TEMPLATE_OPTIONS,
    ),
    ...dataFiles(results),
    'macros.tex': latexMacros(results, snapshot),
    'tables.tex': latexDocument(title, tables),
    'provenance.json': readableJson({
      version: 1,
      results: inputs.resultsObject,
      artifacts: Object.fromEntries(inputs.sources.map(({ task, object }) => [task, object])),
      tables: Object.fromEntries(tables.map((table) => [table.id, sourcesOf(table).map(({ task }) => task)])),
    }),
  };
  for (const table of tables) {
    files[`tables/${table.id}.tex`] = tableLatex(table);
    files[`tables/${table.id}.csv`] = tableCsv(table);
    files[`tables/${table.id}.md`] = tableMarkdown(table);
  }
  for (const { id, svg } of figures.flatMap(({ panels }) => panels)) files[`figures/${id}.svg`] = `${svg}\n`;

  const report = {
    title,
    summary: summaryLines(inputs, answer),
    warnings: results.warnings.map(warningLine),
    inputs: [
      ...(listing ? [{ name: 'The dataset as fetched', sha256: listing.source.sha256 }] : []),
      ...results.corpora.map(({ name, textsSha256 }) => ({
        name: `The cleaned texts of ${name}`,
        sha256: textsSha256,
      })),
    ],
    files: Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, io.writeFile(name.split('.').at(-1)!, text)]),
    ),
  };
  return { main: io.write(REPORT, report), snapshot: io.write(SNAPSHOT, snapshot) };
};

function countByStage(sources: Source[]): string {
  const stages = [...new Set(sources.map(({ stage }) => stage))];
  const counts = stages.map(
    (stage) => `${sources.filter((source) => source.stage === stage).length} ${stage}`,
  );
  return sources.length === 0 ? '' : `${listed(counts)} artifact${sources.length > 1 ? 's' : ''}`;
}
