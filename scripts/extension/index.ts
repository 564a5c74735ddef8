// Writes out/erlint.vsix.
import { buildExtension } from './build.js';

console.log(await buildExtension('out/erlint.vsix'));
