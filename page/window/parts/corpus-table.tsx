import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../lib/general/phrases.js';
import { sum } from '../../../lib/numeric/elementary.js';
import { folderOf, type KnownFile } from '../../desk.js';
import type { ListedFile } from '../../messages.js';
import type { Session } from '../session.js';
import { FileRow, tidy } from './corpus-row.js';
import { AuthorOfMany, type Filter, FilterBoxes } from './corpus-tools.js';

const MOST_ROWS = 500;

export function CorpusTable({ session }: { session: Session }): JSX.Element {
  const { candidates } = session.survey;
  const [filter, setFilter] = useState<Filter>({ text: '', wantsNoted: false });
  const [focused, setFocused] = useState<string>();
  const items = new Map(session.desk.corpus.map((item) => [item.id, item]));
  const rows = session.survey.corpus;
  const isNoted = (row: ListedFile): boolean =>
    row.warnings.length > 0 || (!row.isUsed && !items.get(row.id)?.isLeftOut);
  const matching = rows.filter(
    (row) =>
      `${row.name} ${row.author}`.toLowerCase().includes(filter.text.trim().toLowerCase()) &&
      (!filter.wantsNoted || isNoted(row)),
  );
  const shown = matching.slice(0, MOST_ROWS);
  const current = shown.find(({ name }) => name === focused) ?? shown[0];
  const edit = (label: string, some: ListedFile[], keys: Partial<KnownFile>): void => {
    const ids = new Set(some.map(({ id }) => id));
    session.change(label, {
      corpus: session.desk.corpus.map((item) => (ids.has(item.id) ? { ...item, ...keys } : item)),
    });
  };
  const remove = (row: ListedFile): void => {
    const rest = session.desk.corpus.filter(({ id }) => id !== row.id);
    const folders = new Set(rest.filter(({ isText }) => isText).map(folderOf));
    // What only described a folder's texts goes with the last of them.
    session.change(`removing ${row.name}`, { corpus: rest.filter((item) => folders.has(folderOf(item))) });
    const next = shown[shown.indexOf(row) + 1] ?? shown[shown.indexOf(row) - 1];
    document
      .querySelector<HTMLElement>(next ? `[data-id="${next.id}"] .act button` : '#corpus-zone input')
      ?.focus();
  };
  const readable = matching.filter(({ problem, skipped }) => !problem && !skipped);
  return (
    <>
      <p class="tally" role="status">
        {tally(rows, items)}
      </p>
      <div class="tools">
        <FilterBoxes
          filter={filter}
          setFilter={setFilter}
          rows={rows.length}
          noted={rows.filter(isNoted).length}
        />
        {rows.length > 1 && (
          <AuthorOfMany
            shown={readable}
            set={(some, author) =>
              edit(`the author of ${counted(some.length, 'text')}`, some, { author: tidy(author) })
            }
          />
        )}
      </div>
      <div
        class="scroll"
        role="group"
        aria-label="The texts of known authors. The arrow keys move between them"
      >
        <table id="corpus-table">
          <thead>
            <tr>
              <th scope="col" class="use">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Use all that are shown"
                    checked={readable.some(({ id }) => !items.get(id)?.isLeftOut)}
                    onChange={(event) =>
                      edit(`the ticks of ${counted(readable.length, 'text')}`, readable, {
                        isLeftOut: !event.currentTarget.checked,
                      })
                    }
                  />{' '}
                  Use
                </label>
              </th>
              <th scope="col" class="file">
                File
              </th>
              <th scope="col" class="author">
                Author
              </th>
              <th scope="col" class="n">
                Words kept
              </th>
              <th scope="col">Warnings</th>
              <td class="act" />
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <FileRow
                key={row.name}
                row={row}
                item={items.get(row.id)}
                isCurrent={row === current}
                onFocus={() => setFocused(row.name)}
                edit={(what, keys) => edit(`${what} ${row.name}`, [row], keys)}
                show={() => session.show('corpus', row.id)}
                remove={() => remove(row)}
              />
            ))}
          </tbody>
        </table>
      </div>
      {matching.length < rows.length && (
        <p class="hint">
          The filter hides {counted(rows.length - matching.length, 'text')}, which still count.
        </p>
      )}
      {matching.length > MOST_ROWS && (
        <p class="hint">The first {MOST_ROWS} are shown. Find the others by file or author.</p>
      )}
      <datalist id="authors">
        {candidates.map((author) => (
          <option key={author} value={author} />
        ))}
      </datalist>
    </>
  );
}

function tally(rows: ListedFile[], items: Map<string, KnownFile>): string {
  const used = rows.filter(({ isUsed }) => isUsed);
  const others = rows.filter(({ isUsed, problem }) => !isUsed && !problem);
  const leftOut = others.filter(({ id }) => items.get(id)?.isLeftOut);
  const unnamed = others.filter((row) => !row.author && !row.skipped && !leftOut.includes(row));
  const counts = {
    'left out': leftOut.length,
    'without an author': unnamed.length,
    'passed over': others.length - leftOut.length - unnamed.length,
    unreadable: rows.length - used.length - others.length,
  };
  const unused = Object.entries(counts).flatMap(([why, count]) => (count > 0 ? `${count} ${why}` : []));
  const authors = new Set(used.map(({ author }) => author)).size;
  const words = sum(used.map((row) => row.words ?? 0));
  return `${counted(used.length, 'text')} by ${counted(authors, 'author')}, with ${counted(words, 'word')}.${unused.length > 0 ? ` Not used: ${unused.join(', ')}.` : ''}`;
}
