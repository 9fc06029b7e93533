import type { JSX } from 'preact';
import { counted } from '../../../lib/general/phrases.js';
import type { Session } from '../session.js';
import { CorpusTable } from './corpus-table.js';
import { DropZone } from './drop-zone.js';
import { Status } from './status.js';

export function KnownTexts({ session }: { session: Session }): JSX.Element {
  const { corpus, notes } = session.survey;
  const hasFiles = corpus.length > 0;
  return (
    <section aria-labelledby="step-1">
      <h2 id="step-1">
        <span class="step">1</span> Texts of known authors
      </h2>
      <p class="hint">
        Sure works of your candidates and, if you can, of other writers of their time and genre. A file’s
        author is taken from its name (<i>Cicero_Brutus.txt</i>), its folder or its TEI header, and you can
        correct it.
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
        <li key={at}>{line}</li>
      ))}
    </ul>
  </details>
);
