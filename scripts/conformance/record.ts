import { basename } from 'node:path';
import { staleFiles, update } from '../generators/output.js';
import { type Installation, UsageError } from '../support/installation.js';
import { CASES_FOLDER, filesBelow, readCases, writeCases } from './cases.js';
import { askOracle } from './oracle.js';
import { readRecording, type Recording, recordingPath, recordingText } from './recording.js';

/** Records a release's findings beside each `.cases` file whose name holds `only`. Other releases' stay. */
export async function record(installation: Installation, only: string, scratch: string): Promise<void> {
  const paths = filesBelow(CASES_FOLDER, 'cases').filter((path) => basename(path).includes(only));
  if (paths.length === 0) throw new UsageError(`No file in ${CASES_FOLDER} has ${only} in its name.`);
  const jobs = writeCases(paths.flatMap(readCases), scratch);
  const findings = await askOracle(installation, jobs, scratch);
  const answers = new Map(jobs.map(({ name, path }) => [name, findings.get(path) ?? null]));
  const files: Record<string, string> = {};
  for (const path of paths) {
    const before = readRecording(path);
    const after: Recording = new Map();
    for (const { name } of readCases(path)) {
      if (after.has(name)) throw new UsageError(`Two cases are called ${name}.`);
      after.set(name, new Map(before.get(name)).set(installation.release, answers.get(name) ?? null));
    }
    files[recordingPath(path)] = recordingText(after);
  }
  for (const [path, text] of await staleFiles({ generate: () => files })) update(path, text);
}
