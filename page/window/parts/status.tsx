// What is going on at one place of the page: work under way, or why it failed.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../lib/general/phrases.js';
import { doneIn, formatDuration } from '../../../pipeline/progress/tracker.js';
import type { StageName } from '../../../stages/names.js';
import type { PageArea, Work } from '../lane.js';
import { READING_A_DROP, type Session } from '../session.js';
import { forPage } from '../wording.js';

const TICK_MS = 250;
/** Shorter work would only flicker. */
const SECONDS_UNSHOWN = 0.2;

const DOING: Record<StageName, string> = {
  fetch: 'Unpacking the library',
  clean: 'Reading the texts',
  segment: 'Cutting them into passages',
  featurise: 'Counting words and habits',
  select: 'Choosing what to compare',
  'cross-validate': 'Testing on texts of known authors',
  train: 'Learning each author’s style',
  evaluate: 'Weighing the evidence',
  report: 'Writing the report',
};

export function Status({ session, place }: { session: Session; place: PageArea }): JSX.Element {
  const lane = [session.runner, session.reader].find(({ work }) => work?.place === place);
  return (
    <>
      {lane && (
        <Working work={lane.work!} isRun={lane === session.runner} cancel={() => session.cancel(lane)} />
      )}
      <Errors lines={session.errors[place] ?? []} />
    </>
  );
}

export const Errors = ({ lines }: { lines: string[] }): JSX.Element => (
  <div role="alert" class={lines.length > 0 ? 'error' : undefined}>
    {lines
      .flatMap((line) => forPage(line).split('\n'))
      .map((line, at) => (
        <p key={at}>{line}</p>
      ))}
  </div>
);

function Working({
  work,
  isRun,
  cancel,
}: {
  work: Work;
  isRun: boolean;
  cancel(): void;
}): JSX.Element | null {
  const [, setNow] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const { label, since, stages = {}, filesRead, secondsLeft } = work;
  const seconds = (performance.now() - since) / 1000;
  if (seconds < SECONDS_UNSHOWN && !isRun) return null;
  const [name, stage] = Object.entries(stages).find(([, { running }]) => running > 0) ?? [];
  const isCounted = stage !== undefined && stage.total > 2;
  const details = [
    isCounted ? `${doneIn(stage)} of ${stage.total}` : !stage && filesRead && counted(filesRead, 'file'),
    seconds >= 1 && `${Math.floor(seconds)} s so far`,
    secondsLeft !== undefined && secondsLeft >= 10 && `about ${formatDuration(secondsLeft)} left`,
  ];
  return (
    <div class="working">
      <div>
        <p>
          <strong role="status">{DOING[name as StageName] ?? label}…</strong>{' '}
          {details.filter(Boolean).join(', ')}
        </p>
        {isCounted ? (
          <progress key="counted" aria-label="Progress" max={stage.total} value={doneIn(stage)} />
        ) : (
          <progress key="open" aria-label="Progress" />
        )}
      </div>
      {/* The tables must come to show the desk, so only a drop or a run can be stopped. */}
      {(isRun || label === READING_A_DROP) && (
        <button
          type="button"
          onClick={() => {
            cancel();
            if (isRun) document.getElementById('ask')!.focus();
          }}
        >
          Cancel
        </button>
      )}
    </div>
  );
}
