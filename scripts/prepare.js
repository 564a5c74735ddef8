// npm runs this after an install in the checkout, before `npm pack`, and on an install from a git URL.
// For a global install from git it leaves out the build tools, so they are fetched here.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Standard output belongs to npm: `npm pack` prints the file's name there.
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

if (!existsSync('node_modules/esbuild')) {
  run('npm install --global=false --prefix=. --install-links=false --include=dev --ignore-scripts');
}
run('npm run build');
