import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSynthetic } from '../../desk.js';
import type { Session } from '../session.js';
import { DeskBar } from './desk-bar.js';
import { DisputedTexts } from './disputed-texts.js';
import { KnownTexts } from './known-texts.js';
import { Question } from './question.js';
import { TextDialog } from './text-dialog.js';
import { Report } from './report.js';

export function App({
  session,
  demo,
}: {
  session: Session;
  demo: Parameters<Session['loadDemo']>[0];
}): JSX.Element {
  const [, setChanges] = useState(0);
  session.onChange = () => setChanges((changes) => changes + 1);
  const mayClear = (): boolean =>
    !session.hasUnsavedWork || confirm('What is on the page is not saved. Clear it all the same?');
  return (
    <>
      <header>
        <div>
          <h1>medlatin</h1>
          <p class="lead">Who wrote this Latin text, and how sure can one be?</p>
          <p class="hint">
            Your texts stay on this computer: the page does all its work here, and cannot connect to anything.
          </p>
        </div>
        <div class="buttons">
          <button type="button" onClick={() => mayClear() && session.loadDemo(demo)}>
            Load the demo
          </button>
          {!session.isEmpty && (
            <button type="button" onClick={() => mayClear() && session.startAgain()}>
              Start again
            </button>
          )}
        </div>
      </header>
      <main data-idle={session.isIdle || undefined} data-read={session.isRead || undefined}>
        <div class="desk">
          {isSynthetic(session.desk) && (
            <p class="caution">
              This is the demo: four invented authors, whose Latin a program wrote. Look over the steps, and
              press <a href="#ask">Ask</a>.
            </p>
          )}
          <KnownTexts session={session} />
          <DisputedTexts session={session} />
          <Question session={session} />
          <DeskBar session={session} />
        </div>
        {session.answer && <Report session={session} answer={session.answer} />}
        {session.reading && <TextDialog reading={session.reading} onClose={() => session.hideReading()} />}
      </main>
    </>
  );
}
