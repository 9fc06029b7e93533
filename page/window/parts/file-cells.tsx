// The cells that the table of known texts and that of disputed ones share.
import type { JSX } from 'preact';
import { whole } from '../../../lib/general/phrases.js';
import type { ListedFile } from '../../messages.js';
import { forPage } from '../wording.js';

export const NameCell = ({
  row,
  show,
  tabIndex,
}: {
  row: ListedFile;
  show: () => void;
  tabIndex?: number;
}): JSX.Element => (
  <th scope="row">
    {row.problem ? (
      row.name
    ) : (
      <button
        type="button"
        class="link"
        title="Show the text as it was read"
        tabIndex={tabIndex}
        onClick={show}
      >
        {row.name}
      </button>
    )}
  </th>
);

export const WordsCell = ({ row }: { row: ListedFile }): JSX.Element => (
  <td class="n">{row.words === undefined ? '' : whole(row.words)}</td>
);

export const NotesCell = ({ row, first }: { row: ListedFile; first?: string }): JSX.Element => (
  <td class="notes">
    {row.problem && <p class="fault">{sentence(row.problem)}</p>}
    {first && <p class="fault">{forPage(first)}</p>}
    {row.warnings.map((warning, at) => (
      <p key={at}>{sentence(warning)}</p>
    ))}
  </td>
);

export const RemoveCell = ({
  name,
  remove,
  tabIndex,
}: {
  name: string;
  remove: () => void;
  tabIndex?: number;
}): JSX.Element => (
  <td class="act">
    <button type="button" class="link" aria-label={`Remove ${name}`} tabIndex={tabIndex} onClick={remove}>
      Remove
    </button>
  </td>
);

const sentence = (message: string): string =>
  `${forPage(message).replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())}.`;
