// The cells that the table of known texts and that of disputed ones share.
import type { JSX } from 'preact';
import { whole } from '../../../lib/general/phrases.js';
import type { ListedFile } from '../../messages.js';

export const NameCell = ({ row, show }: { row: ListedFile; show: () => void }): JSX.Element => (
  <th scope="row">
    {row.problem ? (
      row.name
    ) : (
      <button type="button" class="link" title="Show the text as it was read" onClick={show}>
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
    {first && <p class="fault">{first}</p>}
    {row.warnings.map((warning, at) => (
      <p key={at}>{sentence(warning)}</p>
    ))}
  </td>
);

const sentence = (message: string): string =>
  `${message.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())}.`;
