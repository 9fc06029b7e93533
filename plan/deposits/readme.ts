import { counted } from '../../lib/general/phrases.js';
import type { RunRecord } from '../../schemas/source/history.js';
import { markdownText } from '../../stages/report/shared/exports/markdown.js';

export interface Described {
  title: string;
  date: string;
  licence?: string;
  tool: RunRecord['tool'];
  /** Of the report, if there is one. */
  run?: RunRecord;
  hasArtifacts: boolean;
}

export function readme({ title, date, licence, tool, run, hasArtifacts }: Described): string {
  const fetched = (run?.datasets ?? []).map(({ name, source, licence: theirs }) => {
    const count = counted(run!.files.filter((file) => file.fetched === name).length, 'file');
    return `- ${count} came from ${markdownText(`${name} (${source})`)}, and may have been edited since. They stay under ${theirs ? `its licence, ${markdownText(theirs)}` : 'its licence, which the source did not state'}.`;
  });
  const paragraphs = [
    `# ${markdownText(title)}`,
    run
      ? markdownText(run.headline) + (run.complete ? '' : ' This is a partial run of the study.')
      : 'This study has not been run yet.',
    `Made on ${date.slice(0, 10)} with medlatin ${tool.version}, ${tool.commit ? `commit ${tool.commit}` : 'whose commit is not known'}.`,
    [
      '- `study/` has the study, `study.json`, and every file that it reads.',
      run && run.unread.length > 0 && '  An empty file there stands for one that was not opened.',
      run &&
        `- \`report/\` has the report; open \`report/index.html\`. Its \`results.json\` has the SHA-256 \`${run.digest}\`.`,
      hasArtifacts && '- `artifacts/` has all that was computed on the way.',
      '- `ro-crate-metadata.json` describes these for programs, with the SHA-256 of each file.',
    ]
      .filter(Boolean)
      .join('\n'),
    '## To check it',
    'These need medlatin, and no network. DEPOSIT is this zip, and ID one from `report/numbers.csv`.',
    [
      '```sh',
      `medlatin run DEPOSIT         # computes all anew${run ? ', and says whether the results are these' : ''}`,
      ...(run ? ['medlatin trace DEPOSIT ID    # from a number to its texts'] : []),
      ...(hasArtifacts
        ? ['medlatin recheck DEPOSIT     # computes a sample of the artifacts again, in 30 seconds']
        : []),
      '```',
    ].join('\n'),
    '## Licences',
    licence ? `The results are under ${markdownText(licence)}.` : 'No licence is stated for the results.',
    ...(fetched.length > 0
      ? [
          'Some texts were fetched, and so are under another’s licence. `ro-crate-metadata.json` marks each. Check that you may pass them on.',
          fetched.join('\n'),
        ]
      : ['No text was fetched. Whoever made this deposit answers for the right to pass its texts on.']),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
