// A stored report, laid out again for a manuscript. It is loaded only by `medlatin export`, with the libraries for PDF, PNG and Word.
import type { Content } from '../../../pipeline/files/atomic.js';
import { run as explore } from '../explore.js';
import { run as methods } from '../methods.js';
import { run as seams } from '../seams.js';
import { run as settled } from '../settled.js';
import type { Reader, ReportStep } from '../shared/assemble.js';
import type { Composed } from '../shared/compose.js';
import { bibtex, methodLatex } from '../shared/exports/bibtex.js';
import { ARTICLE, type Block } from '../shared/exports/latex-floats.js';
import { latexMacros } from '../shared/exports/latex-macros.js';
import { tableLatex } from '../shared/exports/latex-table.js';
import { latexLetter, latexText } from '../shared/exports/latex-text.js';
import type { AnyResults, ReportParams } from '../shared/inputs.js';
import { lettersOf } from '../shared/lettering/width.js';
import { referenceLine, referencesIn } from '../shared/references.js';
import { run as verifier } from '../verifier.js';
import { drawFigure, figureLatex } from './figures.js';
import { Painter } from './painter.js';
import { withIdsOf, withTitles } from './titles.js';
import { tablesDocx } from './word.js';

const STEPS = { explore, methods, seams, settled, verifier };
const MOST_NAMED = 10;

export interface ExportOptions {
  /** Of the text, in TeX's points. */
  width?: number;
  prefix?: string;
  /** Each as TITLE or FILE=TITLE. */
  titles: string[];
}

export interface Exported {
  files: Map<string, Content>;
  prefix: string;
  warnings: string[];
}

/** `task` is the one that made the report. */
export async function exportReport(
  task: { step: string; params: object; io: Reader<AnyResults> },
  options: ExportOptions,
): Promise<Exported> {
  // From here on the kinds are alike.
  const step = STEPS[task.step as keyof typeof STEPS] as unknown as ReportStep<AnyResults>;
  const inputs = step.read(task.params as ReportParams, task.io);
  // A title changes what is printed, and not the name of a file, a label or a macro.
  const plain = step.compose(inputs);
  const report =
    options.titles.length > 0 ? withIdsOf(plain, step.compose(withTitles(inputs, options.titles))) : plain;
  const { tables, paragraph } = report;
  const { prefix = plain.prefix, width = ARTICLE.width } = options;
  const block = { ...ARTICLE, width };
  const figures = report.figures.map((figure) => drawFigure(figure, block));
  const files = new Map<string, Content>([
    [
      'proof.tex',
      proofOf(
        report,
        figures.map(({ id }) => id),
        block,
      ),
    ],
    ['tables.docx', await tablesDocx(report.title, tables, width)],
    ['macros.tex', latexMacros(plain.contents.numbers.macros, prefix)],
    ['method.tex', methodLatex(paragraph)],
    ['method.txt', paragraphs([paragraph, ...referencesIn(paragraph).map(referenceLine)])],
    ['references.bib', bibtex()],
    [
      'figures/captions.txt',
      paragraphs(
        figures.map(
          ({ label, caption, pages }) => `${label} (${pages.map(({ id }) => id).join(', ')}). ${caption}`,
        ),
      ),
    ],
  ]);
  for (const table of tables) files.set(`tables/${table.id}.tex`, tableLatex(table, prefix, block));
  const painter = await Painter.open();
  for (const figure of figures) {
    files.set(`figures/${figure.id}.tex`, figureLatex(figure, prefix, block));
    for (const { id, svg } of figure.pages) {
      files.set(`figures/${id}.pdf`, await painter.pdf(svg));
      files.set(`figures/${id}.png`, painter.png(svg));
    }
  }
  const prose = JSON.stringify([paragraph, tables, figures.map(({ caption }) => caption)]);
  const unset = new Set(lettersOf(prose).filter((letter) => latexLetter(letter) === undefined));
  const warnings = [
    unset.size > 0 &&
      `pdfLaTeX cannot set ${some(unset)}, so the .tex files give their numbers, such as [U+0416]. tables.docx has them.`,
    painter.missing.size > 0 &&
      `The figures' font lacks ${some(painter.missing)}, so they show a question mark there.`,
  ];
  return { files, prefix, warnings: warnings.filter((warning) => warning !== false) };
}

const some = (letters: Set<string>): string =>
  [...letters].slice(0, MOST_NAMED).join(' ') + (letters.size > MOST_NAMED ? ' and more' : '');

const paragraphs = (texts: string[]): string => `${texts.join('\n\n')}\n`;

/** A manuscript with everything in it, to look at and to copy from. */
const proofOf = ({ title, tables }: Composed, figures: string[], { width }: Block): string =>
  [
    `% "${latexText(title)}". In this folder: pdflatex proof; bibtex proof; pdflatex proof; pdflatex proof`,
    '\\documentclass{article}',
    '\\usepackage{booktabs,graphicx}',
    ...(width === ARTICLE.width
      ? []
      : [
          `\\usepackage[paperwidth=${(width + 144).toFixed(2)}pt,textwidth=${width.toFixed(2)}pt,textheight=${ARTICLE.height}pt]{geometry}`,
        ]),
    '\\input{macros}',
    '\\begin{document}',
    '\\input{method}',
    ...tables.map(({ id }) => `\\input{tables/${id}}`),
    '\\clearpage',
    ...figures.map((id) => `\\input{figures/${id}}`),
    '\\clearpage\\raggedright\\bibliographystyle{plain}\\bibliography{references}',
    '\\end{document}\n',
  ].join('\n');
