// The commands' own report, made at home in the page: in a frame on the screen, and as a copy on paper.
import type { Answer } from '../messages.js';
import { download } from './download.js';
import { forPage } from './wording.js';

export function reportHtml({ files }: Answer): string {
  const report = new DOMParser().parseFromString(
    new TextDecoder().decode(files.get('index.html')),
    'text/html',
  );
  const texts = report.createTreeWalker(report.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) texts.currentNode.nodeValue = forPage(texts.currentNode.nodeValue!);
  // These are landmarks of the page already.
  for (const landmark of report.querySelectorAll('header, main, footer'))
    landmark.setAttribute('role', 'none');
  return `<!doctype html>${report.documentElement.outerHTML}`;
}

/** Makes the frame as tall as the report, and its links work without a folder around it. */
export function adopt(frame: HTMLIFrameElement, { files }: Answer): void {
  const report = frame.contentDocument!;
  const fit = (): void => void (frame.style.height = `${report.documentElement.offsetHeight + 2}px`);
  fit();
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(report.documentElement);
  report.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    const [file] = href.split('#');
    if (files.has(file)) return download(file.split('/').at(-1)!, files.get(file)!);
    const target = report.getElementById(href.slice(1));
    // So that the browser's Back leads back, and not away from the page.
    history.pushState(undefined, '');
    if (target && target.tabIndex < 0) target.tabIndex = -1;
    target?.focus({ preventScroll: true });
    target?.scrollIntoView();
  });
}

/** A browser prints a frame as one picture, which it cuts through lines and figures. A shadow keeps the two styles apart. */
export function copyForPrint(frame: HTMLIFrameElement, shadow: ShadowRoot): void {
  const report = frame.contentDocument!;
  const style = document.createElement('style');
  style.textContent = report
    .querySelector('style')!
    .textContent.replace(/(?<![\w-])(?::root|body)(?=\s*\{)/g, ':host');
  shadow.replaceChildren(style, ...document.importNode(report.body, true).children);
}
