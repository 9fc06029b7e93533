// The answer. The frame's policy, like the page's, lets no script run there.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { counted, whole } from '../../../lib/general/phrases.js';
import { formatDuration } from '../../../pipeline/progress/tracker.js';
import { takeDrops } from '../drops.js';
import { adopt, copyForPrint, reportHtml } from '../report-frame.js';
import type { Answered, Session } from '../session.js';
import { Notes } from './known-texts.js';
import { Status } from './status.js';

export function Report({ session, answer }: { session: Session; answer: Answered }): JSX.Element {
  const html = useMemo(() => reportHtml(answer), [answer]);
  const frame = useRef<HTMLIFrameElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const printed = useRef<HTMLDivElement>(null);
  const shadow = useRef<ShadowRoot>(undefined);
  const copy = (): void =>
    copyForPrint(frame.current!, (shadow.current ??= printed.current!.attachShadow({ mode: 'closed' })));
  useEffect(() => {
    // With what the reader has unfolded.
    addEventListener('beforeprint', copy);
    return () => removeEventListener('beforeprint', copy);
  }, []);
  const onLoad = (): void => {
    adopt(frame.current!, answer);
    takeDrops(frame.current!.contentWindow!, session);
    copy();
    // A user who has gone on working is not called away.
    if (answer.desk !== session.desk || document.activeElement?.matches('textarea, input:not([type])'))
      return;
    heading.current!.focus({ preventScroll: true });
    heading.current!.scrollIntoView();
  };
  return (
    <section id="answer" aria-labelledby="the-answer">
      <h2 id="the-answer" tabIndex={-1} ref={heading}>
        The answer
      </h2>
      {answer.desk !== session.desk && (
        <p class="caution stale">
          You have changed the texts or the question since. Ask again to bring this answer up to date.
        </p>
      )}
      <div class="buttons">
        <button type="button" onClick={() => session.saveReport(answer)}>
          Save the report
        </button>
        <button type="button" onClick={() => session.saveStudy(answer)}>
          Save its study
        </button>
        <button type="button" onClick={() => print()}>
          Print
        </button>
        <span class="hint" id="effort">
          {formatDuration(answer.seconds)}: {counted(answer.ran, 'step')} computed, {whole(answer.cached)}{' '}
          reused.
        </span>
      </div>
      <p class="hint">
        The report is saved with all its tables and figures. The study holds your texts, authors and question:
        drop it anywhere on this page to go on later, or hand it to a referee, who can run it again.
      </p>
      <Status session={session} place="answer" />
      {answer.notices.length > 0 && (
        <Notes summary={`${counted(answer.notices.length, 'note')} from the run`} lines={answer.notices} />
      )}
      {/* Made anew for each answer, so that one which equals the last is scrolled to as well. */}
      <iframe key={answer} title="The report" srcdoc={html} ref={frame} onLoad={onLoad} />
      <div class="printed" ref={printed} />
    </section>
  );
}
