import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { KnownFile } from '../../desk.js';
import type { ListedFile } from '../../messages.js';
import { NameCell, NotesCell, RemoveCell, WordsCell } from './file-cells.js';

interface Props {
  row: ListedFile;
  item?: KnownFile;
  /** Tab stops at this row alone, and the arrow keys lead to the others. */
  isCurrent: boolean;
  onFocus(): void;
  /** `what` goes before the file's name. */
  edit(what: string, keys: Partial<KnownFile>): void;
  show(): void;
  remove(): void;
}

export function FileRow({ row, item, isCurrent, onFocus, edit, show, remove }: Props): JSX.Element {
  // Kept apart from the desk, so that what arrives from the worker does not wipe out half a name.
  const [typed, setTyped] = useState<string>();
  const isPassedOver = Boolean(row.skipped && item?.skipped);
  const isTicked = !item?.isLeftOut && !row.problem && !isPassedOver;
  const why = row.skipped
    ? `Not used: ${row.skipped}.`
    : isTicked && !row.author
      ? 'Not used until it has an author.'
      : undefined;
  const tabIndex = isCurrent ? 0 : -1;
  return (
    <tr
      class={row.isUsed ? undefined : 'unused'}
      data-id={row.id}
      onFocusIn={onFocus}
      // While a name is being typed, the arrows choose among the suggested ones.
      onKeyDown={typed === undefined ? moveFocus : undefined}
    >
      <td>
        <input
          type="checkbox"
          aria-label={`Use ${row.name}`}
          tabIndex={tabIndex}
          checked={isTicked}
          disabled={Boolean(row.problem) && !item?.isLeftOut}
          onChange={() =>
            isTicked
              ? edit('unticking', { isLeftOut: true })
              : edit('ticking', { isLeftOut: false, skipped: undefined })
          }
        />
      </td>
      <NameCell row={row} show={show} tabIndex={tabIndex} />
      <td>
        {!row.problem && (
          <input
            aria-label={`Author of ${row.name}`}
            list="authors"
            tabIndex={tabIndex}
            spellcheck={false}
            value={typed ?? item?.author ?? row.author}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onChange={(event) => {
              const author = tidy(event.currentTarget.value);
              setTyped(undefined);
              edit('the author of', author ? { author, skipped: undefined } : { author });
            }}
            onBlur={() => setTyped(undefined)}
          />
        )}
      </td>
      <WordsCell row={row} />
      <NotesCell row={row} first={why} />
      <RemoveCell name={`the known ${row.name}`} remove={remove} tabIndex={tabIndex} />
    </tr>
  );
}

/** An emptied name gives the file its own author back. */
export const tidy = (name: string): string | undefined =>
  name.normalize('NFC').replace(/\s+/g, ' ').trim() || undefined;

const CONTROL = 'input:enabled, button';

function moveFocus(event: KeyboardEvent & { currentTarget: HTMLTableRowElement }): void {
  const { currentTarget: row, key, target } = event;
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[key];
  if (!next) return;
  event.preventDefault();
  const { cellIndex } = (target as Element).closest<HTMLTableCellElement>('td, th')!;
  (
    next.children[cellIndex].querySelector<HTMLElement>(CONTROL) ?? next.querySelector<HTMLElement>(CONTROL)
  )?.focus();
}
