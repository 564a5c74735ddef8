// Writes out/erlint for this machine, or out/erlint-PLATFORM for each platform that is named.
import { runScript } from '../support/installation.js';
import { platformNamed, thisPlatform } from '../support/node-binaries.js';
import { buildExecutable } from './build.js';

await runScript(() => {
  const platforms = process.argv.slice(2).map(platformNamed);
  if (platforms.length === 0) console.log(buildExecutable(thisPlatform(), 'out/erlint'));
  for (const platform of platforms) console.log(buildExecutable(platform, `out/erlint-${platform}`));
});
