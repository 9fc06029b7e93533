import type { JSX } from 'preact';
import { DEFAULT_METHOD } from '../../../lib/methods/catalogue.js';
import type { Desk } from '../../desk.js';
import { whyNotReady } from '../readiness.js';
import type { Session } from '../session.js';
import { Library } from './library.js';
import { methodsFor, Options } from './options.js';
import { Status } from './status.js';

const QUESTIONS: [Desk['question'], title: string, purpose: string][] = [
  ['attribute', 'Attribute', 'Who wrote the disputed text, and how strong is the evidence?'],
  ['compare', 'Compare', 'Are two disputed texts by one hand, whoever’s it is? It needs no known texts.'],
  ['seams', 'Seams', 'Where does the manner of a text change? It needs no known texts.'],
  ['explore', 'Explore', 'How do all the texts group? Maps and trees, without a verdict.'],
];

export function Question({ session }: { session: Session }): JSX.Element {
  const { desk, survey, work } = session;
  const choose = (question: Desk['question']): void =>
    session.change({
      question,
      method: methodsFor(question).includes(desk.method) ? desk.method : DEFAULT_METHOD,
    });
  const isAsking = work?.place === 'question';
  const hint = session.wasCancelled
    ? 'Cancelled. Finished work is kept.'
    : !work && !session.errors.question && whyNotReady(desk, survey);
  return (
    <section aria-labelledby="step-3">
      <h2 id="step-3">
        <span class="step">3</span> The question
      </h2>
      <div class="choices" role="radiogroup" aria-labelledby="step-3">
        {QUESTIONS.map(([question, title, purpose]) => (
          <label key={question}>
            <input
              type="radio"
              name="question"
              checked={desk.question === question}
              onChange={() => choose(question)}
            />
            <span>
              <strong>{title}</strong> {purpose}
            </span>
          </label>
        ))}
      </div>
      {desk.question === 'attribute' && (
        <p>
          <label class="candidate">
            Candidate{' '}
            <select
              id="candidate"
              value={desk.author}
              onChange={(event) => session.change({ author: event.currentTarget.value })}
            >
              <option value="">Who? Rank all the authors</option>
              {[...new Set([...survey.candidates, desk.author])].filter(Boolean).map((author) => (
                <option key={author} value={author}>
                  {author}
                </option>
              ))}
            </select>
          </label>
        </p>
      )}
      {(desk.question === 'attribute' || desk.question === 'compare') && <Library session={session} />}
      <Options session={session} />
      <div class="buttons asking">
        <button
          type="button"
          id="ask"
          class="primary"
          aria-disabled={isAsking}
          onClick={() => isAsking || void session.ask()}
        >
          Ask
        </button>
        {(survey.corpus.length > 0 || !whyNotReady(desk, survey)) && (
          <button type="button" onClick={() => void session.saveStudy(desk, 'question')}>
            Save the study
          </button>
        )}
        <span class="hint" role="status">
          {hint}
        </span>
      </div>
      <Status session={session} place="question" />
    </section>
  );
}
