// Stays in view below the steps: what the last drop did, what the page must ask about one, and Undo.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { counted } from '../../../lib/general/phrases.js';
import { meaningsOf, nameOfDrop } from '../placing.js';
import type { Session } from '../session.js';
import { Status } from './status.js';

export function DeskBar({ session }: { session: Session }): JSX.Element {
  const { desk, notice, steps, errors } = session;
  const [drop] = desk.waiting;
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (drop || notice?.lines.length || errors.page?.length)
      bar.current!.scrollIntoView({ block: 'nearest' });
  }, [drop, notice, errors.page]);
  return (
    <div class="bar" ref={bar}>
      <Status session={session} place="page" />
      <div role="status">
        {drop && (
          <div class="caution" id="which">
            <p>
              <strong>What is {nameOfDrop(drop)}?</strong> It could mean more than one thing.
              {desk.waiting.length > 1 &&
                ` ${counted(desk.waiting.length - 1, 'more such question')} will follow.`}
            </p>
            <div class="buttons">
              {meaningsOf(desk, drop).map((meaning) => (
                <button type="button" key={meaning.label} onClick={() => session.settle(drop, meaning)}>
                  {meaning.label}
                </button>
              ))}
              <button type="button" onClick={() => session.settle(drop)}>
                Leave it out
              </button>
            </div>
          </div>
        )}
        {notice && notice.lines.length > 0 && (
          <p class="caution" id="notice">
            {notice.lines.join(' ')}{' '}
            {notice.keepBoth && (
              <button type="button" onClick={notice.keepBoth}>
                Keep both
              </button>
            )}
          </p>
        )}
      </div>
      {(steps.undoLabel ?? steps.redoLabel) && (
        <div class="buttons undo">
          <button type="button" aria-disabled={!steps.undoLabel} onClick={session.undo}>
            Undo
          </button>
          <button type="button" aria-disabled={!steps.redoLabel} onClick={session.redo}>
            Redo
          </button>
          <span class="hint">{steps.undoLabel && `The last change: ${steps.undoLabel}.`}</span>
        </div>
      )}
    </div>
  );
}
