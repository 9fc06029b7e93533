import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './needs.js';
import { Rig } from './rig.js';

const SOURCES =
  'bin cli page plan lib pipeline stages schemas scripts studies docs Makefile README.md package.json package-lock.json tsconfig.json .gitignore .npmrc'.split(
    ' ',
  );

/** A copy of the project. If `isBuilt`, it has dist/ and shares the installed libraries. */
export function copyOfProject({ isBuilt }) {
  const project = new Rig({}, 'project');
  for (const name of [...SOURCES, ...(isBuilt ? ['dist'] : [])])
    fs.cpSync(path.join(ROOT, name), project.path(name), { recursive: true, preserveTimestamps: true });
  if (isBuilt) fs.symlinkSync(path.join(ROOT, 'node_modules'), project.path('node_modules'));
  return project;
}
