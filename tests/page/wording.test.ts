import fs from 'node:fs';
import typescript from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { asFlags } from '../../lib/general/flags.js';
import { setting } from '../../lib/general/settings.js';
import { forPage } from '../../page/window/wording.js';
import { PAGE, workerSource } from '../support/page-worker.js';

for (const [message, onTheCommandLine, onThePage] of [
  [
    `Check it, or use ${setting('citations', 'marks-off')}.`,
    'Check it, or use --citations marks-off.',
    'Check it, or use “Remove only what TEI marks” under Further settings.',
  ],
  [
    `give its author in ${setting('metadata')}. \`medlatin inspect --write-metadata\` begins one`,
    'give its author in a CSV file with the columns file and author. `medlatin inspect --write-metadata` begins one',
    'give its author in the Author column',
  ],
  [
    `a.txt: it is short. Raise ${setting('windowStep')} for a.txt. Or add texts.`,
    'a.txt: it is short. Raise --window-step for a.txt. Or add texts.',
    'a.txt: it is short. Or add texts.',
  ],
])
  test(`each front end words: ${message}`, () =>
    assert.equal([asFlags(message), forPage(message)], [onTheCommandLine, onThePage]));

/** Each string of a program, with a word in the place of what a template puts in. */
function stringsIn(source) {
  const strings = [];
  const visit = (node) => {
    if (typescript.isStringLiteralLike(node)) strings.push(node.text);
    else if (typescript.isTemplateExpression(node))
      strings.push(
        [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('x'),
      );
    typescript.forEachChild(node, visit);
  };
  visit(typescript.createSourceFile('page.js', source, typescript.ScriptTarget.Latest));
  return strings;
}

test('nothing that the page can say has a flag, or advises a command', () => {
  const [, ofTheWindow] = /<script>(.*)<\/script>/s.exec(fs.readFileSync(PAGE, 'utf8'));
  const strings = [workerSource(), ofTheWindow].flatMap(stringsIn);
  assert.ok(
    strings.some((text) => text.includes('mark gaps')) &&
      strings.some((text) => text.includes('Load the demo')),
  );
  // Never shown: style sheets, a study's schema and comment, and what a deposit's README and trace tell a referee.
  const isShown = (text) =>
    !/var\(--|--[a-z-]+:[^ ]|^\s*--[a-z]+: #|sbatch|slurm|^--x( x)?$|--plot-|DEPOSIT|<code>medlatin|<\/code> computes it again|^ --number ID/.test(
      text,
    );
  const advice = /(?<![\w!<-])--[a-z]|(?:[Uu]se |[Rr]un |[Tt]ype |`)medlatin [a-z]|list it in a CSV/;
  assert.equal(
    strings
      .filter(isShown)
      .map(forPage)
      .filter((text) => advice.test(text)),
    [],
  );
});

test.run();
