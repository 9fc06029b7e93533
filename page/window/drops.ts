// A file can be dropped anywhere. Within a step it is that step's; a file that no one took would be opened in place of the page.
import type { Zone } from '../messages.js';
import { droppedFiles } from './dropped-files.js';
import type { Session } from './session.js';

export function takeDrops(view: Window, session: Session): void {
  const listen = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    const zone = (event.target as Element).closest?.('[data-zone]')?.getAttribute('data-zone') as
      Zone | undefined;
    session.receive(droppedFiles(event.dataTransfer), zone);
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const) view.addEventListener(type, listen, true);
}
