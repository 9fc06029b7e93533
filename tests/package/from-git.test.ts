import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { copyOfProject } from '../support/checkout.js';
import { demoAndVerify, install, paper } from '../support/installed.js';
import { suiteNeeding } from '../support/needs.js';
import { once } from '../support/rig.js';

const fromGit = once(async () => {
  const project = copyOfProject({ isBuilt: false });
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    await execa('git', args, { cwd: project.dir });
  return install(`git+${pathToFileURL(project.dir).href}`);
});

const withGit = suiteNeeding('git');
withGit('from a git URL, the demo and verify work', demoAndVerify(fromGit));
withGit.run();

const withDataset = suiteNeeding('git', 'dataset');
withDataset('from a git URL, the paper study works', paper(fromGit));
withDataset.run();
