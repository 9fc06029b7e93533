import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_FOLDER } from '../../pipeline/files/installation.js';
import type { RunRecord } from '../../schemas/source/history.js';

/** In no bundle, or every commit would make every task stale. */
export const RELEASE_FILE = 'dist/release/release.json';

/** The version and commit that this medlatin was built from. */
export const toolRelease = (): RunRecord['tool'] =>
  JSON.parse(fs.readFileSync(path.join(PACKAGE_FOLDER, RELEASE_FILE), 'utf8')) as RunRecord['tool'];
