import type { JSX } from 'preact';
import { takesLibrary } from '../../choices.js';
import type { Desk } from '../../desk.js';
import { whyNotReady } from '../readiness.js';
import type { Session } from '../session.js';
import { Library } from './library.js';
import { Options } from './options.js';
import { Status } from './status.js';

const QUESTIONS: [Desk['question'], title: string, purpose: string][] = [
  ['attribute', 'Attribute', 'Is the disputed text by this author, and how strong is the evidence?'],
  ['compare', 'Compare', 'Are two disputed texts by one hand, whoever’s it is? It needs no known texts.'],
  ['seams', 'Seams', 'Where does the manner of a text change? It needs no known texts.'],
  ['explore', 'Explore', 'How do all the texts group? Maps and trees, without a verdict.'],
];

export function Question({ session }: { session: Session }): JSX.Element {
  const { desk, survey } = session;
  return (
    <section aria-labelledby="step-3">
      <h2 id="step-3">
        <span class="step">3</span> The question
      </h2>
      <div class="choices" role="radiogroup" aria-labelledby="step-3">
        {QUESTIONS.map(([question, title]) => (
          <label key={question}>
            <input
              type="radio"
              name="question"
              aria-describedby={desk.question === question ? 'purpose' : undefined}
              checked={desk.question === question}
              onChange={() => session.change('choosing the question', { question })}
            />
            {title}
          </label>
        ))}
      </div>
      <p id="purpose">{QUESTIONS.find(([question]) => question === desk.question)![2]}</p>
      {desk.question === 'attribute' && (
        <p>
          <label class="candidate">
            Candidate{' '}
            <select
              id="candidate"
              value={desk.author}
              onChange={(event) =>
                session.change('choosing the candidate', { author: event.currentTarget.value })
              }
            >
              <option value="">
                {survey.candidates.length === 1
                  ? `The only author here, ${survey.candidates[0]}`
                  : 'Who? Rank all the authors'}
              </option>
              {[...new Set([...survey.candidates, desk.author])].filter(Boolean).map((author) => (
                <option key={author} value={author}>
                  {author}
                </option>
              ))}
            </select>
          </label>
        </p>
      )}
      {takesLibrary(desk) && <Library session={session} />}
      <Options session={session} />
      <div class="buttons asking">
        <button
          type="button"
          id="ask"
          class="primary"
          aria-disabled={session.isAsking}
          onClick={() => session.ask()}
        >
          Ask
        </button>
        {!session.isEmpty && (
          <button type="button" onClick={() => session.saveStudy()}>
            Save the study
          </button>
        )}
        <span class="hint" role="status">
          {hintOf(session)}
        </span>
      </div>
      <Status session={session} place="question" />
    </section>
  );
}

function hintOf({
  desk,
  survey,
  answer,
  runner,
  errors,
  wasCancelled,
  isAsking,
}: Session): string | undefined {
  if (wasCancelled) return 'Cancelled. Finished work is kept.';
  if (runner.work)
    return isAsking
      ? undefined
      : 'This run is about the texts and question as they were. Ask starts it anew.';
  if (errors.question) return undefined;
  return whyNotReady(desk, survey) ?? (answer?.desk === desk ? undefined : 'Press Ask for the answer.');
}
