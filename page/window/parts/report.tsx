// The commands' own report, in a frame. Its policy, like the page's, lets no script run there.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, whole } from '../../../lib/general/phrases.js';
import { formatDuration } from '../../../pipeline/progress/tracker.js';
import type { Answer } from '../../messages.js';
import { download } from '../download.js';
import type { Session } from '../session.js';
import { Notes } from './known-texts.js';
import { Status } from './status.js';

export function Report({
  session,
  answer,
}: {
  session: Session;
  answer: NonNullable<Session['answer']>;
}): JSX.Element {
  const [html, setHtml] = useState<string>();
  const frame = useRef<HTMLIFrameElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The frame is made anew, so that an answer which equals the last is scrolled to as well.
    setHtml(undefined);
    void answer.files.get('index.html')!.text().then(setHtml);
  }, [answer]);
  const onLoad = (): void => {
    adopt(frame.current!, answer.files);
    heading.current!.focus({ preventScroll: true });
    heading.current!.scrollIntoView();
  };
  return (
    <section id="answer" aria-labelledby="the-answer">
      <h2 id="the-answer" tabIndex={-1} ref={heading}>
        The answer
      </h2>
      {answer.desk !== session.desk && (
        <p class="caution">
          You have changed the texts or the question since. Ask again to bring this answer up to date.
        </p>
      )}
      <div class="buttons">
        <button type="button" onClick={() => void session.saveReport()}>
          Save the report
        </button>
        <button type="button" onClick={() => void session.saveStudy(answer.desk, 'answer')}>
          Save its study
        </button>
        <button type="button" onClick={() => frame.current?.contentWindow!.print()}>
          Print
        </button>
        <span class="hint" id="effort">
          {formatDuration(answer.seconds)}: {counted(answer.ran, 'step')} computed, {whole(answer.cached)}{' '}
          reused.
        </span>
      </div>
      <p class="hint">
        The report is saved with all its tables and figures. The study holds your texts, authors and question:
        drop it here to go on later, or hand it to anyone who can type <code>medlatin run study.zip</code>.
      </p>
      <Status session={session} place="answer" />
      {answer.notices.length > 0 && (
        <Notes summary={`${counted(answer.notices.length, 'note')} from the run`} lines={answer.notices} />
      )}
      {html && <iframe title="The report" srcdoc={html} ref={frame} onLoad={onLoad} />}
    </section>
  );
}

/** Makes the frame as tall as the report, and its links work without a folder around it. */
function adopt(frame: HTMLIFrameElement, files: Answer['files']): void {
  const report = frame.contentDocument!;
  const fit = (): void => void (frame.style.height = `${report.documentElement.offsetHeight + 2}px`);
  fit();
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(report.documentElement);
  // These are landmarks of the page already.
  for (const landmark of report.querySelectorAll('header, main, footer'))
    landmark.setAttribute('role', 'none');
  report.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    const [file] = href.split('#');
    if (files.has(file)) return download(file.split('/').at(-1)!, files.get(file)!);
    const target = report.getElementById(href.slice(1));
    target?.setAttribute('tabindex', '-1');
    target?.focus({ preventScroll: true });
    target?.scrollIntoView();
  });
}
