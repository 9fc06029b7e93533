import type { JSX } from 'preact';
import { CITATION_RULES, type CitationRule } from '../../../lib/input/citations.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName, METHODS } from '../../../lib/methods/catalogue.js';
import { describe } from '../../../stages/report/methods/descriptions.js';
import type { Desk } from '../../desk.js';
import type { Session } from '../session.js';

const QUOTATIONS: Record<CitationRule, string> = {
  remove: 'Remove what TEI, *…* or {…} marks as quoted',
  mend: 'Remove it, and first pair any stray marks',
  'marks-off': 'Remove only what TEI marks',
  keep: 'Keep it all, as the author’s words',
};

export const methodsFor = (question: Desk['question']): MethodName[] =>
  METHOD_NAMES.filter(
    (name) => !METHODS[name].needsTreebank && (question !== 'compare' || METHODS[name].pairs),
  );

export function Options({ session }: { session: Session }): JSX.Element {
  const { question, method, citations = 'remove', functionWords = false } = session.desk;
  return (
    <details>
      <summary>Further settings</summary>
      <div class="options">
        {question === 'explore' ? (
          <label class="tick">
            <input
              type="checkbox"
              checked={functionWords}
              onChange={() => session.change({ functionWords: !functionWords })}
            />{' '}
            Count only function words, such as <i lang="la">et</i>, <i lang="la">in</i> and{' '}
            <i lang="la">enim</i>
          </label>
        ) : (
          question !== 'seams' && (
            <label>
              Method
              <select
                value={method}
                onChange={(event) => session.change({ method: event.currentTarget.value as MethodName })}
              >
                {methodsFor(question).map((name) => (
                  <option key={name} value={name}>
                    {name}: {describe(name).title}
                    {name === DEFAULT_METHOD && ' (recommended)'}
                  </option>
                ))}
              </select>
            </label>
          )
        )}
        <label>
          Quotations
          <select
            value={citations}
            onChange={(event) => session.change({ citations: event.currentTarget.value as CitationRule })}
          >
            {CITATION_RULES.map((rule) => (
              <option key={rule} value={rule}>
                {rule}: {QUOTATIONS[rule]}
              </option>
            ))}
          </select>
        </label>
      </div>
    </details>
  );
}
