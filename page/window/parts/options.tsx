import type { JSX } from 'preact';
import { CITATION_RULES, type CitationRule } from '../../../lib/input/citations.js';
import { DEFAULT_METHOD, type MethodName } from '../../../lib/methods/catalogue.js';
import { describe } from '../../../stages/report/methods/descriptions.js';
import { libraryInUse, methodInUse, methodsFor } from '../../choices.js';
import type { Session } from '../session.js';
import { QUOTATIONS } from '../wording.js';

export function Options({ session }: { session: Session }): JSX.Element {
  const { desk, survey } = session;
  const { question, citations = 'remove', functionWords = false } = desk;
  const authors = survey.corpus.flatMap(({ isUsed, author }) => (isUsed ? author : []));
  // Without rivals there is the close ratio alone.
  const takesMethod = question !== 'seams' && (new Set(authors).size > 1 || libraryInUse(desk));
  return (
    <details>
      <summary>Further settings</summary>
      <div class="options">
        {question === 'explore' ? (
          <label class="tick">
            <input
              type="checkbox"
              checked={functionWords}
              onChange={() => session.change('choosing the words', { functionWords: !functionWords })}
            />{' '}
            Count only function words, such as <i lang="la">et</i>, <i lang="la">in</i> and{' '}
            <i lang="la">enim</i>
          </label>
        ) : (
          takesMethod && (
            <label>
              Method
              <select
                value={methodInUse(desk, authors)}
                onChange={(event) =>
                  session.change('choosing the method', { method: event.currentTarget.value as MethodName })
                }
              >
                {methodsFor(desk, authors).map((name) => (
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
            onChange={(event) =>
              session.change('the setting for quotations', {
                citations: event.currentTarget.value as CitationRule,
              })
            }
          >
            {CITATION_RULES.map((rule) => (
              <option key={rule} value={rule}>
                {QUOTATIONS[rule]}
              </option>
            ))}
          </select>
        </label>
      </div>
    </details>
  );
}
