import { RESULTS } from '../../schemas/source/verifier/results.js';
import { reportOf } from './shared/assemble.js';
import type { Contents } from './shared/compose.js';
import { corpusSection } from './shared/corpus-section.js';
import type { ReportInputs } from './shared/inputs.js';
import { conditionRows, conditionsSection } from './verifier/conditions/section.js';
import { dataFiles, dataSheets } from './verifier/data-files.js';
import { verifierMethod } from './verifier/method.js';
import { resultsFile } from './verifier/results-file.js';
import { answerOf, summaryLines } from './verifier/sections/answer.js';
import { claimsSection } from './verifier/sections/claims.js';
import { disputedSection } from './verifier/sections/disputed.js';
import { findingsSection } from './verifier/sections/findings.js';
import { ordersSection } from './verifier/sections/orders.js';
import { paperTablesSection } from './verifier/sections/paper-tables.js';
import { protocolsSection } from './verifier/sections/protocols.js';
import { validationSection } from './verifier/sections/validation.js';
import { verifierNumbers } from './verifier/numbers.js';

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
];

export const run = reportOf(RESULTS, verifierContents);

function verifierContents(inputs: ReportInputs): Contents {
  const { results, published } = inputs;
  const { study, corpora, warnings, comparison, conditions, arms: variants } = results;
  const answer = answerOf(inputs);
  return {
    title: study.title,
    citation: comparison && published?.citation,
    answer,
    sections: SECTIONS.flatMap((section) => section(inputs)),
    method: verifierMethod(results),
    files: { ...dataFiles(results), 'results.json': resultsFile(results) },
    sheets: { ...dataSheets(results), ...(conditions && { conditions: conditionRows(conditions) }) },
    numbers: verifierNumbers(results),
    summary: summaryLines(inputs, answer),
    warnings,
    corpora,
    isBehind: ({ id }, { protocol }) =>
      /^(?:protocol|conditions)-/.test(id) || ['', variants[0].protocol].includes(protocol),
  };
}
