import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Zone } from '../../messages.js';
import { chosenFiles } from '../dropped-files.js';
import type { Session } from '../session.js';

interface Props {
  session: Session;
  zone: Zone;
  /** The labels of its buttons. */
  files: string;
  folder?: string;
  isSmall?: boolean;
  children: ComponentChildren;
}

export function DropZone({ session, zone, files, folder, isSmall, children }: Props): JSX.Element {
  const [isOver, setOver] = useState(false);
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.length) session.receive(chosenFiles(input.files), zone);
    // So that a corrected file of the same name counts as a change.
    input.value = '';
  };
  return (
    <div
      id={`${zone}-zone`}
      class={`zone${isOver ? ' over' : ''}${isSmall ? ' small' : ''}`}
      onDragOver={(event) => setOver(event.dataTransfer!.types.includes('Files'))}
      onDragLeave={() => setOver(false)}
      onDrop={() => setOver(false)}
    >
      <p>{children}</p>
      <div class="buttons">
        {folder && (
          <label class="button">
            {folder}
            <input
              type="file"
              class="unseen"
              onChange={onChange}
              ref={(input) => input?.setAttribute('webkitdirectory', '')}
            />
          </label>
        )}
        <label class="button">
          {files}
          <input type="file" class="unseen" multiple={zone !== 'library'} onChange={onChange} />
        </label>
      </div>
    </div>
  );
}
