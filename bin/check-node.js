// Runs before anything else, and so uses nothing that an old Node.js lacks.
import process from 'process';

const LEAST = [20, 15];
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < LEAST[0] || (major === LEAST[0] && minor < LEAST[1])) {
  process.stderr.write(
    `medlatin needs Node.js ${LEAST.join('.')} or later, and this is ${process.versions.node}. Get a current one from https://nodejs.org.\n`,
  );
  process.exit(1);
}
