// Above the table of known texts: finding rows, and giving many their author at once.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ListedFile } from '../../messages.js';

export interface Filter {
  text: string;
  wantsNoted: boolean;
}

/** With fewer, all are in view. */
const FEW_ROWS = 8;

/** A control stays for as long as it hides anything. */
export function FilterBoxes({
  filter,
  setFilter,
  rows,
  noted,
}: {
  filter: Filter;
  setFilter(filter: Filter): void;
  rows: number;
  noted: number;
}): JSX.Element {
  const { text, wantsNoted } = filter;
  return (
    <>
      {(rows > FEW_ROWS || text) && (
        <label>
          Find{' '}
          <input
            type="search"
            value={text}
            placeholder="file or author"
            onInput={(event) => setFilter({ ...filter, text: event.currentTarget.value })}
          />
        </label>
      )}
      {((rows > FEW_ROWS && noted > 0) || wantsNoted) && (
        <label>
          <input
            type="checkbox"
            checked={wantsNoted}
            onChange={() => setFilter({ ...filter, wantsNoted: !wantsNoted })}
          />{' '}
          Only those with warnings ({noted})
        </label>
      )}
    </>
  );
}

/** The narrowest choice comes first, so that a typed author is replaced only if the user asks for that. */
export function AuthorOfMany({
  shown,
  set,
}: {
  shown: ListedFile[];
  set(rows: ListedFile[], author: string): void;
}): JSX.Element {
  const [chosen, setChosen] = useState<string>();
  const unnamed = shown.filter(({ author }) => !author);
  const guessed = shown.filter(({ isNamedByUser }) => !isNamedByUser);
  const groups = [
    { key: 'unnamed', rows: unnamed, label: `the ${unnamed.length} without one` },
    {
      key: 'guessed',
      rows: guessed,
      label:
        guessed.length < shown.length
          ? `the ${guessed.length} that you have not named`
          : `all ${shown.length} shown`,
    },
    { key: 'all', rows: shown, label: `all ${shown.length} shown, in place of your names` },
  ].filter(({ rows }, at, all) => rows.length > (all[at - 1]?.rows.length ?? 0));
  const group = groups.find(({ key }) => key === chosen) ?? groups[0];
  return (
    <form
      hidden={!group}
      onSubmit={(event) => {
        event.preventDefault();
        set(group.rows, new FormData(event.currentTarget).get('author') as string);
        event.currentTarget.querySelector('input')!.value = '';
        setChosen(undefined);
      }}
    >
      Author of{' '}
      <select
        aria-label="Which texts get the author"
        value={group?.key}
        onChange={(event) => setChosen(event.currentTarget.value)}
      >
        {groups.map(({ key, label }) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>{' '}
      <input name="author" aria-label={`Author of ${group?.label}`} list="authors" required />{' '}
      <button>Set</button>
    </form>
  );
}
