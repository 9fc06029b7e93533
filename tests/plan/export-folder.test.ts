import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { exportFolder, writeExport } from '../../plan/runs/export-folder.js';
import { Rig } from '../support/rig.js';

test('an export replaces and removes only what it wrote, and is still as it wrote it', () => {
  const rig = new Rig({ 'out/references.bib': 'mine', 'out/tables/own.tex': 'mine' });
  const warnings = [];
  const write = (content, ...names) =>
    writeExport(rig.path('out'), 'paper', new Map(names.map((name) => [name, content])), (warning) =>
      warnings.push(warning),
    );
  write(
    'first',
    'references.bib',
    'tables/a.tex',
    'tables/edited.tex',
    'tables/gone.tex',
    'tables/edited-and-gone.tex',
  );
  for (const name of ['edited', 'edited-and-gone']) rig.write(`out/tables/${name}.tex`, 'mine');
  const written = write('second', 'references.bib', 'tables/a.tex', 'tables/edited.tex');
  assert.equal(written, ['references-medlatin.bib', 'tables/a.tex', 'tables/edited-medlatin.tex']);
  const holding = (content) => rig.list('out').filter((name) => rig.read(`out/${name}`) === content);
  assert.equal(
    [holding('first'), holding('second'), holding('mine')],
    [[], written, ['references.bib', 'tables/edited-and-gone.tex', 'tables/edited.tex', 'tables/own.tex']],
  );
  assert.match(warnings.at(-1), /edited.tex is yours.*The new one is edited-medlatin.tex/);
  assert.equal(
    ['paper', 'explore'].map((name) => exportFolder(rig.path('out'), name, String)),
    [rig.path('out'), rig.path('out/explore')],
  );
});

test.run();
