import type { JSX } from 'preact';
import { counted } from '../../../lib/general/phrases.js';
import type { Session } from '../session.js';
import { forPage } from '../wording.js';
import { CorpusTable } from './corpus-table.js';
import { DropZone } from './drop-zone.js';
import { Errors, Status } from './status.js';

export function KnownTexts({ session }: { session: Session }): JSX.Element {
  const { corpus, notes } = session.survey;
  const hasFiles = corpus.length > 0;
  return (
    <section aria-labelledby="step-1" data-zone="corpus">
      <h2 id="step-1">
        <span class="step">1</span> The author’s sure works
      </h2>
      <p class="hint">
        One author’s works are enough; you may add rivals’ too. A file’s author is taken from its folder, its
        name (<i>Cicero_Brutus.txt</i>) or its TEI header, and you can correct it.
      </p>
      <DropZone
        session={session}
        zone="corpus"
        folder="Choose a folder"
        files="Choose files or a zip"
        isSmall={hasFiles}
      >
        {hasFiles ? (
          'Drop more here. A file replaces one of the same name.'
        ) : (
          <>
            <strong>Drop a folder, a zip or files here.</strong>
            <br />
            Plain text, Word, OpenDocument, TEI, HTML, Markdown, Tesserae, or a study that you saved.
          </>
        )}
      </DropZone>
      <Status session={session} place="corpus" />
      <AuthorTables session={session} />
      {hasFiles && <CorpusTable session={session} />}
      {notes.length > 0 && (
        <Notes
          summary={`${counted(notes.length, 'note')} on what was dropped`}
          lines={notes}
          isOpen={!hasFiles}
        />
      )}
    </section>
  );
}

function AuthorTables({ session }: { session: Session }): JSX.Element {
  const { desk, survey } = session;
  const problems = survey.tables.flatMap((table) => table.problems);
  const remove = (id: string, name: string): void =>
    session.change(`removing ${name}`, { tables: desk.tables.filter((table) => table.id !== id) });
  return (
    <>
      {survey.tables.map(({ id, name, files }) => (
        <p class="hint" key={id}>
          {name} gives the authors of {counted(files, 'file')}
          {survey.corpus.length === 0 && ' so far'}.{' '}
          <button type="button" class="link" aria-label={`Remove ${name}`} onClick={() => remove(id, name)}>
            Remove
          </button>
        </p>
      ))}
      <Errors lines={problems} />
    </>
  );
}

export const Notes = ({
  summary,
  lines,
  isOpen,
}: {
  summary: string;
  lines: string[];
  isOpen?: boolean;
}): JSX.Element => (
  <details open={isOpen}>
    <summary>{summary}</summary>
    <ul class="hint">
      {lines.map((line, at) => (
        <li key={at}>{forPage(line)}</li>
      ))}
    </ul>
  </details>
);
