import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { joinLicences, LICENCES } from '../build/licences.js';
import { fetchNode, nodeLicence, type Platform } from '../support/node-binaries.js';
import { runTool } from '../support/npm.js';

export const NODE = '24.23.0';
/** The latest that npm has, where that is an earlier one. */
const NODE_FOR: Partial<Record<Platform, string>> = { 'darwin-x64': '24.18.1' };

const POSTJECT = 'postject@1.0.0-alpha.6';
/** The mark in Node's binary that tells it to run the script inside. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
const START = 'scripts/executable/start.cjs';

/** Puts `dist` into a copy of Node, as a single executable application. Gives the path of the file. */
export function buildExecutable(platform: Platform, name: string): string {
  const path = platform === 'win32-x64' ? `${name}.exe` : name;
  const version = NODE_FOR[platform] ?? NODE;
  const scratch = mkdtempSync(join(tmpdir(), 'erlint-executable-'));
  try {
    const blob = writeBlob(version, scratch);
    const draft = join(scratch, 'erlint');
    copyFileSync(fetchNode(version, platform), draft);
    const segment = ['--macho-segment-name', 'NODE_SEA'];
    runTool(POSTJECT, [draft, 'NODE_SEA_BLOB', blob, '--sentinel-fuse', FUSE, ...segment]);
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    copyFileSync(draft, path);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  chmodSync(path, 0o755);
  if (platform.startsWith('darwin')) signForMacOs(path);
  return path;
}

/** The blob holds no bytecode, so the same release of Node on any platform can write it. */
function writeBlob(version: string, folder: string): string {
  const [config, licences, output] = [
    join(folder, 'sea.json'),
    join(folder, 'licences'),
    join(folder, 'blob'),
  ];
  const ours = ['LICENSE', `dist/${LICENCES}`].map((file) => readFileSync(file, 'utf8'));
  writeFileSync(licences, joinLicences([...ours, `Node.js ${version}\n\n${nodeLicence(version)}`]));
  const files = globSync(['lib/**', 'data/**', 'types/**', 'build-id'], { cwd: 'dist' }).sort();
  const assets = {
    ...Object.fromEntries(files.map((file) => [file, `dist/${file}`])),
    licences,
    'start.js': START,
  };
  writeFileSync(config, JSON.stringify({ main: START, output, assets, disableExperimentalSEAWarning: true }));
  execFileSync(fetchNode(version), ['--experimental-sea-config', config], { env: {}, stdio: 'pipe' });
  return output;
}

/** The change to the binary has undone Node's signature, and Apple's processors run nothing unsigned. */
function signForMacOs(path: string): void {
  if (process.platform === 'darwin') execFileSync('codesign', ['--force', '--sign', '-', path]);
  else console.error(`${path} is not signed: on a Mac, run "codesign --force --sign - FILE" on it`);
}
