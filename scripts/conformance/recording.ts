import { existsSync, readFileSync } from 'node:fs';

/** A release's findings on a case, or null where the compiler could not finish it. */
export type Answer = readonly string[] | null;

/** The answers by case and then by release. */
export type Recording = Map<string, Map<number, Answer>>;

/** On disk, the releases that agree share an entry: `"25 27": [...]`. */
type Stored = Record<string, Record<string, Answer>>;

export function recordingPath(casesPath: string): string {
  return casesPath.replace(/\.cases$/, '.generated.json');
}

export function readRecording(casesPath: string): Recording {
  const path = recordingPath(casesPath);
  // recordingText wrote it.
  const stored = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Stored) : {};
  const recording: Recording = new Map();
  for (const [name, shared] of Object.entries(stored)) {
    const answers = new Map<number, Answer>();
    for (const [releases, answer] of Object.entries(shared)) {
      for (const release of releases.split(' ')) answers.set(Number(release), answer);
    }
    recording.set(name, answers);
  }
  return recording;
}

function shared(answers: ReadonlyMap<number, Answer>): Stored[string] {
  const groups = new Map<string, { releases: number[]; answer: Answer }>();
  for (const [release, answer] of [...answers].sort(([a], [b]) => a - b)) {
    const group = groups.get(JSON.stringify(answer)) ?? { releases: [], answer };
    group.releases.push(release);
    groups.set(JSON.stringify(answer), group);
  }
  return Object.fromEntries([...groups.values()].map(({ releases, answer }) => [releases.join(' '), answer]));
}

export function recordingText(recording: Recording): string {
  return JSON.stringify(Object.fromEntries([...recording].map(([name, answers]) => [name, shared(answers)])));
}
