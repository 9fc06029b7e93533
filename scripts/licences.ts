import { fs } from 'zx';
import { groupBy } from '../lib/general/groups.js';

/** The notices that must go with a copy of these files of node_modules/. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.map((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)![0]));
  const libraries = [...folders].map((folder) => {
    const { name, version, license } = fs.readJsonSync(`${folder}/package.json`) as Record<string, string>;
    const notice = fs
      .readdirSync(folder)
      .sort()
      .find((file) => /^licen[cs]e/i.test(file));
    return {
      title: `${name} ${version}`,
      text: notice ? fs.readFileSync(`${folder}/${notice}`, 'utf8').trim() : `Licence: ${license}`,
    };
  });
  return Array.from(
    groupBy(libraries, ({ text }) => text),
    ([text, own]) => `${own.map(({ title }) => title).join(', ')}\n\n${text}`,
  ).join('\n\n\n');
}
