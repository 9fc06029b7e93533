// The cases of fixtures/readers that are about a corpus as a whole.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { plainWords } from '../../lib/text/words.js';
import { inspectPath } from '../../plan/corpus/inspection.js';
import { ROOT } from '../support/needs.js';

const FOLDER = path.join(ROOT, 'tests/fixtures/readers');
const CASES = JSON.parse(fs.readFileSync(path.join(FOLDER, 'cases.json'), 'utf8'));

for (const each of CASES.filter(({ kind }) => /^(cts|zip|csv)-/.test(kind)))
  test(each.kind, () => {
    const { documents, remarks } = inspectPath(path.join(FOLDER, each.file), {});
    const authors = [...new Set(documents.map(({ author }) => author))];
    assert.is(documents.length, each.expected_documents ?? documents.length);
    assert.is(authors.length, each.expected_author_count ?? each.expected_authors?.length ?? 1);
    if (each.expected_authors) assert.equal(authors, each.expected_authors);
    if (each.expected_words) assert.is(plainWords(documents[0].text).join(' '), each.expected_words);
    if (each.expected_warning) assert.match(remarks[0].reason, new RegExp(each.warning_pattern, 'i'));
  });

test.run();
