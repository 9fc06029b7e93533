import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../lib/general/phrases.js';
import { sum } from '../../../lib/numeric/elementary.js';
import type { CorpusItem } from '../../desk.js';
import type { ListedFile } from '../../messages.js';
import type { Session } from '../session.js';
import { NameCell, NotesCell, WordsCell } from './file-cells.js';

/** With fewer, all are in view. */
const FEW_ROWS = 8;
const MOST_ROWS = 500;

export function CorpusTable({ session }: { session: Session }): JSX.Element {
  const { corpus: rows, candidates } = session.survey;
  const [filter, setFilter] = useState('');
  const [wantsNoted, setWantsNoted] = useState(false);
  const items = new Map(session.desk.corpus.map((item) => [item.id, item]));
  const isNoted = (row: ListedFile): boolean =>
    row.warnings.length > 0 || (!row.isUsed && !items.get(row.id)?.isLeftOut);
  const matching = rows.filter(
    (row) =>
      `${row.name} ${row.author}`.toLowerCase().includes(filter.trim().toLowerCase()) &&
      (!wantsNoted || isNoted(row)),
  );
  const edit = (some: ListedFile[], keys: Partial<CorpusItem>): void => {
    const ids = new Set(some.map(({ id }) => id));
    session.change({
      corpus: session.desk.corpus.map((item) => (ids.has(item.id) ? { ...item, ...keys } : item)),
    });
  };
  const readable = matching.filter(({ problem }) => !problem);
  const noted = rows.filter(isNoted).length;
  return (
    <>
      <p class="tally" role="status">
        {tally(rows, items)}
      </p>
      {rows.length > 1 && (
        <div class="tools">
          {rows.length > FEW_ROWS && (
            <label>
              Find{' '}
              <input
                type="search"
                value={filter}
                placeholder="file or author"
                onInput={(event) => setFilter(event.currentTarget.value)}
              />
            </label>
          )}
          {rows.length > FEW_ROWS && (noted > 0 || wantsNoted) && (
            <label>
              <input type="checkbox" checked={wantsNoted} onChange={() => setWantsNoted(!wantsNoted)} /> Only
              those with warnings ({noted})
            </label>
          )}
          <form
            onSubmit={(event) => {
              event.preventDefault();
              edit(readable, { author: tidy(new FormData(event.currentTarget).get('author') as string) });
              event.currentTarget.reset();
            }}
          >
            <label>
              Author of {matching.length < rows.length ? `these ${matching.length}` : 'all'}{' '}
              <input name="author" list="authors" required />
            </label>{' '}
            <button>Set</button>
          </form>
        </div>
      )}
      <div class="scroll" role="group" aria-label="The texts of known authors" tabIndex={0}>
        <table id="corpus-table">
          <thead>
            <tr>
              <th scope="col" class="use">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Use all that are shown"
                    checked={readable.some(({ id }) => !items.get(id)?.isLeftOut)}
                    onChange={(event) => edit(readable, { isLeftOut: !event.currentTarget.checked })}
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
            </tr>
          </thead>
          <tbody>
            {matching.slice(0, MOST_ROWS).map((row) => (
              <FileRow
                key={row.name}
                row={row}
                item={items.get(row.id)}
                edit={(keys) => edit([row], keys)}
                show={() => void session.show('corpus', row.id)}
              />
            ))}
          </tbody>
        </table>
      </div>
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

interface RowProps {
  row: ListedFile;
  item?: CorpusItem;
  edit(keys: Partial<CorpusItem>): void;
  show(): void;
}

function FileRow({ row, item, edit, show }: RowProps): JSX.Element {
  // Kept apart from the desk, so that what arrives from the worker does not wipe out half a name.
  const [typed, setTyped] = useState<string>();
  const isTicked = !item?.isLeftOut && !row.problem;
  const why = row.skipped
    ? `Not used: ${row.skipped}.`
    : !row.author
      ? 'Not used until it has an author.'
      : undefined;
  return (
    <tr class={row.isUsed ? undefined : 'unused'}>
      <td>
        <input
          type="checkbox"
          aria-label={`Use ${row.name}`}
          checked={isTicked}
          disabled={Boolean(row.problem)}
          onChange={() => edit({ isLeftOut: isTicked })}
        />
      </td>
      <NameCell row={row} show={show} />
      <td>
        {!row.problem && (
          <input
            aria-label={`Author of ${row.name}`}
            list="authors"
            spellcheck={false}
            value={typed ?? item?.author ?? row.author}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onChange={(event) => {
              setTyped(undefined);
              edit({ author: tidy(event.currentTarget.value) });
            }}
          />
        )}
      </td>
      <WordsCell row={row} />
      <NotesCell row={row} first={isTicked ? why : undefined} />
    </tr>
  );
}

/** An emptied name gives the file its own author back. */
const tidy = (name: string): string | undefined =>
  name.normalize('NFC').replace(/\s+/g, ' ').trim() || undefined;

function tally(rows: ListedFile[], items: Map<string, CorpusItem>): string {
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
