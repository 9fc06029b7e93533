// A rule for ESLint. The published ones pass over imports of types, which tangle a reader as much as any.
import fs from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

const known = new Map();

function importsIn(file, code) {
  return typescript
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.') && fileName.endsWith('.js'))
    .map(({ fileName, pos }) => ({ pos, file: path.resolve(file, '..', fileName.replace(/js$/, 'ts')) }));
}

/** An editor keeps ESLint running, so a file is read again once it has changed. */
function importsOf(file) {
  const time = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (time === undefined) return [];
  if (known.get(file)?.time !== time)
    known.set(file, { time, imports: importsIn(file, fs.readFileSync(file, 'utf8')) });
  return known.get(file).imports;
}

function leadsTo(goal, file, seen) {
  if (file === goal || seen.has(file)) return file === goal;
  seen.add(file);
  return importsOf(file).some((next) => leadsTo(goal, next.file, seen));
}

export default {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { file, pos } of importsIn(filename, sourceCode.text))
        if (leadsTo(filename, file, seen))
          report({
            loc: sourceCode.getLocFromIndex(pos),
            message: 'This import leads back here. Move what both need to a third file.',
          });
    },
  }),
};
