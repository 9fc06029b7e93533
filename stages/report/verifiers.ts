import { whole } from '../../lib/general/phrases.js';
import type { Contents } from './assemble.js';
import { dataFiles, dataSheets } from './exports/data-files.js';
import { snapshotOf } from './exports/headlines.js';
import type { ReportInputs } from './inputs.js';
import { answerOf, summaryLines } from './sections/answer.js';
import { claimsSection } from './sections/claims.js';
import { corpusSection } from './sections/corpus.js';
import { disputedSection } from './sections/disputed.js';
import { ordersSection } from './sections/orders.js';
import { paperTablesSection } from './sections/paper-tables.js';
import { protocolsSection } from './sections/protocols.js';
import { provenanceSection } from './sections/provenance.js';
import { validationSection } from './sections/validation.js';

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

export function verifierContents(inputs: ReportInputs): Contents {
  const { results, published } = inputs;
  const { study, corpora, warnings, comparison, arms } = results;
  const answer = answerOf(inputs);
  return {
    title: study.title,
    citation: published?.citation,
    answer,
    sections: SECTIONS.flatMap((section) => section(inputs)),
    files: dataFiles(results),
    sheets: dataSheets(results),
    snapshot: snapshotOf(results),
    macros: comparison && [
      { label: 'decisions equal', value: whole(comparison.decisionsEqual) },
      { label: 'decisions compared', value: whole(comparison.decisionsCompared) },
    ],
    summary: summaryLines(inputs, answer),
    warnings,
    corpora,
    isBehind: ({ id }, { protocol }) =>
      id.startsWith('protocol-') || ['', arms[0].protocol].includes(protocol),
  };
}
