import { parseModule, searchFolders } from '@erlint/syntax';

/** Parses `m.erl` among files that exist only in memory. */
export function parse(content, { files = {}, ...options } = {}) {
  const host = {
    find: (name, folders) => searchFolders(name, folders, (path) => files[path]),
    findInApplication: (application, name) =>
      searchFolders(name, [`lib/${application}`], (path) => files[path]),
    environmentVariable: (name) => options.env?.[name],
  };
  return parseModule({ path: 'm.erl', content, host, ...options });
}

export const problemsOf = (module) => module.forms.filter(({ type }) => type === 'problem');

export const textOf = ({ source, start, end }) => source.text.slice(start, end);

export function placeOf({ source, at }) {
  const { line, column } = source.position(at);
  return `${source.path}:${line}:${column}`;
}
