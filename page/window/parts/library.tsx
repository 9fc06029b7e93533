import type { JSX } from 'preact';
import { LIBRARY_URL } from '../../../lib/library/built-in.js';
import type { Library as Held } from '../../desk.js';
import type { Session } from '../session.js';
import { DropZone } from './drop-zone.js';
import { Status } from './status.js';

const nameOf = ({ isBuiltIn, path }: Held): string => (isBuiltIn ? 'the Latin Library' : path);

export function Library({ session }: { session: Session }): JSX.Element {
  const { library } = session.desk;
  const toggle = (held: Held): void =>
    session.change(`${held.isUnused ? '' : 'un'}ticking the library`, {
      library: { ...held, isUnused: !held.isUnused },
    });
  return (
    <div class="library" data-zone="library">
      {library && (
        <p>
          <label>
            <input type="checkbox" checked={!library.isUnused} onChange={() => toggle(library)} /> Compare
            with {nameOf(library)}
          </label>{' '}
          <span class="hint">The first question with it takes a minute or two.</span>
        </p>
      )}
      <details>
        <summary>{library ? 'Another' : 'Add a'} library of other writers</summary>
        <p class="hint">
          You need none for an answer. A library supplies strangers to measure the text’s nearness against,
          and so gives a second ratio beside the close one.
        </p>
        <DropZone session={session} zone="library" files="Choose the library’s zip" isSmall>
          Drop a zip here: that of{' '}
          <a href={LIBRARY_URL} target="_blank" rel="noreferrer">
            the Latin Library (on GitHub)
          </a>
          , or a corpus of your own.
        </DropZone>
      </details>
      <Status session={session} place="library" />
    </div>
  );
}
