import type { JSX } from 'preact';
import { LIBRARY_URL } from '../../../lib/library/built-in.js';
import type { Library as Held } from '../../desk.js';
import type { Session } from '../session.js';
import { DropZone } from './drop-zone.js';
import { Status } from './status.js';

const nameOf = ({ isBuiltIn, path }: Held): string => (isBuiltIn ? 'the Latin Library' : path);

export function Library({ session }: { session: Session }): JSX.Element {
  const { library } = session.desk;
  const offered = library ?? session.ownLibrary;
  return (
    <div class="library">
      <h3>A library of other writers</h3>
      <p class="hint">
        Any text is nearer to one of your candidates than to the rest, even if none of them wrote it. A
        library supplies strangers to measure that nearness against. It gives a second ratio beside the close
        one, for which one author’s works are enough.
      </p>
      {offered && (
        <p>
          <label>
            <input
              type="checkbox"
              checked={Boolean(library)}
              onChange={() => session.change({ library: library ? undefined : offered })}
            />{' '}
            Compare with {nameOf(offered)}
          </label>{' '}
          <span class="hint">The first question with it takes a minute or two.</span>
        </p>
      )}
      {!library && (
        <DropZone session={session} zone="library" files="Choose the library’s zip" isSmall>
          Drop a zip here: that of{' '}
          <a href={LIBRARY_URL} target="_blank" rel="noreferrer">
            the Latin Library (on GitHub)
          </a>
          , or a corpus of your own.
        </DropZone>
      )}
      <Status session={session} place="library" />
    </div>
  );
}
