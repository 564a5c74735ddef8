import { filesMatching, readElvisConfig, translate, type ElvisConfig, type LineRemark } from '@erlint/elvis';
import { basename, dirname } from 'node:path';
import { readText } from '../files/decode.js';
import type { ConfigFile } from '../files/reader.js';
import { messageOf, Place, type Problem } from '../problems.js';

export interface ElvisFile {
  readonly path: string;
  readonly config: ElvisConfig | undefined;
  readonly mistakes: readonly Problem[];
  /** Of what is passed over. */
  readonly notices: readonly Problem[];
}

/** Has neither `config` nor `mistakes` if the file says nothing of Elvis. */
export function readElvisFile(path: string): ElvisFile {
  const located = ({ line, message }: LineRemark): Problem => ({
    place: new Place(line === undefined ? path : `${path}:${line}`),
    message,
  });
  let text: string;
  try {
    text = readText(path);
  } catch (error) {
    const mistakes = [located({ line: undefined, message: `cannot be read: ${messageOf(error)}` })];
    return { path, config: undefined, mistakes, notices: [] };
  }
  const config = readElvisConfig(text, basename(path) === 'rebar.config');
  const [mistakes, notices] = [config?.mistakes.map(located) ?? [], config?.notices.map(located) ?? []];
  return { path, config, mistakes, notices };
}

/** As the equal configuration of ours. */
export function readAsConfigFile(path: string): ConfigFile | Problem {
  const { config, mistakes, notices } = readElvisFile(path);
  const place = new Place(path);
  if (!config) return mistakes[0] ?? { place, message: 'has no configuration for Elvis' };
  return { path, place, data: translate(config, dirname(path)), remarks: { mistakes, notices } };
}

/** The files below `folder` that some group has rules for, ignored or not, and the groups that have none. */
export function filesOfGroups(
  { path, config }: ElvisFile,
  folder: string,
): { files: string[]; emptyGroups: Problem[] } {
  const groups = (config?.groups ?? [])
    .filter(({ rules }) => rules.length > 0)
    .map((group) => ({ group, files: filesMatching(group, folder) }));
  return {
    files: [...new Set(groups.flatMap(({ files }) => files))].sort(),
    emptyGroups: groups
      .filter(({ group, files }) => files.length === 0 && !group.mayBeEmpty)
      .map(({ group }) => ({
        place: new Place(`${path}:${group.line ?? 1}`),
        message: `no file matches ${group.globs.join(' or ')}; allow_no_files => true permits that`,
      })),
  };
}
