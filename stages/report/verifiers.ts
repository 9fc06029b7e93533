import { whole } from '../../lib/general/phrases.js';
import type { Contents } from './assemble.js';
import { conditionRows, conditionsSection } from './conditions/section.js';
import { dataFiles, dataSheets } from './exports/data-files.js';
import { snapshotOf } from './exports/headlines.js';
import type { ReportInputs } from './inputs.js';
import { answerOf, summaryLines } from './sections/answer.js';
import { claimsSection } from './sections/claims.js';
import { corpusSection } from './sections/corpus.js';
import { disputedSection } from './sections/disputed.js';
import { findingsSection } from './sections/findings.js';
import { ordersSection } from './sections/orders.js';
import { paperTablesSection } from './sections/paper-tables.js';
import { protocolsSection } from './sections/protocols.js';
import { provenanceSection } from './sections/provenance.js';
import { validationSection } from './sections/validation.js';

const SECTIONS = [
  conditionsSection,
  paperTablesSection,
  claimsSection,
  ordersSection,
  protocolsSection,
  disputedSection,
  findingsSection,
  validationSection,
  corpusSection,
  provenanceSection,
];

export function verifierContents(inputs: ReportInputs): Contents {
  const { results, published } = inputs;
  const { study, corpora, warnings, comparison, conditions, arms } = results;
  const answer = answerOf(inputs);
  return {
    title: study.title,
    citation: comparison && published?.citation,
    answer,
    sections: SECTIONS.flatMap((section) => section(inputs)),
    files: dataFiles(results),
    sheets: { ...dataSheets(results), ...(conditions && { conditions: conditionRows(conditions) }) },
    snapshot: snapshotOf(results),
    macros: comparison && [
      { label: 'decisions equal', value: whole(comparison.decisionsEqual) },
      { label: 'decisions compared', value: whole(comparison.decisionsCompared) },
    ],
    summary: summaryLines(inputs, answer),
    warnings,
    corpora,
    isBehind: ({ id }, { protocol }) =>
      /^(?:protocol|conditions)-/.test(id) || ['', arms[0].protocol].includes(protocol),
  };
}
