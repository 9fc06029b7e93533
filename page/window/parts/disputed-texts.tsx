import type { JSX } from 'preact';
import { PASTED } from '../../desk.js';
import type { Session } from '../session.js';
import { DropZone } from './drop-zone.js';
import { NameCell, NotesCell, RemoveCell, WordsCell } from './file-cells.js';
import { Status } from './status.js';

export function DisputedTexts({ session }: { session: Session }): JSX.Element {
  const { desk, survey } = session;
  const remove = (id: string): void => {
    session.change(
      'removing a disputed text',
      id === PASTED ? { pasted: '' } : { texts: desk.texts.filter((text) => text.id !== id) },
    );
    document.getElementById('pasted')!.focus();
  };
  return (
    <section aria-labelledby="step-2" data-zone="texts">
      <h2 id="step-2">
        <span class="step">2</span> The disputed text
      </h2>
      <div class="pair">
        <DropZone session={session} zone="texts" files="Choose the disputed text">
          <strong>Drop it here,</strong> or several.
        </DropZone>
        <label class="paste">
          Or paste it
          <textarea
            id="pasted"
            lang="la"
            spellcheck={false}
            value={desk.pasted}
            onInput={(event) =>
              session.change('typing the disputed text', { pasted: event.currentTarget.value })
            }
          />
        </label>
      </div>
      <Status session={session} place="texts" />
      {survey.texts.length > 0 && (
        <table id="texts-table">
          <thead>
            <tr>
              <th scope="col" class="file">
                File
              </th>
              <th scope="col" class="n">
                Words kept
              </th>
              <th scope="col">Warnings</th>
              <td class="act" />
            </tr>
          </thead>
          <tbody>
            {survey.texts.map((row) => (
              <tr key={row.id}>
                <NameCell row={row} show={() => session.show('texts', row.id)} />
                <WordsCell row={row} />
                <NotesCell row={row} />
                <RemoveCell name={row.name} remove={() => remove(row.id)} />
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
