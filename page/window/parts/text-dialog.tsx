import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ShownText } from '../../messages.js';

/** A browser takes seconds to set a whole book. */
const CHARACTERS_AT_ONCE = 200_000;

export function TextDialog({ reading, onClose }: { reading: ShownText; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isLevelled, setLevelled] = useState(false);
  const [shown, setShown] = useState(CHARACTERS_AT_ONCE);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const text = isLevelled ? reading.levelled : reading.text;
  return (
    <dialog ref={dialog} aria-labelledby="reading-name" onClose={onClose}>
      <div class="head">
        <h2 id="reading-name">{reading.name}</h2>
        <button type="button" onClick={() => dialog.current!.close()}>
          Close
        </button>
      </div>
      <p class="hint">
        The text as it was read: with <i>u</i> for <i>v</i>, and without the headings, notes and quotations
        that were recognised.
      </p>
      <label class="hint">
        <input type="checkbox" checked={isLevelled} onChange={() => setLevelled(!isLevelled)} /> Level the
        spelling too, as the methods do (<i lang="la">ae</i> and <i lang="la">e</i> become one, and so on)
      </label>
      <div class="text" role="group" aria-label="The text" tabIndex={0}>
        <p lang="la">{text.slice(0, shown)}</p>
        {text.length > shown && (
          <button type="button" onClick={() => setShown(2 * shown)}>
            Show more
          </button>
        )}
      </div>
    </dialog>
  );
}
