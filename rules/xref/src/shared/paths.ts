export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** `path` without the folders that it has in common with `other`. */
export function pathBeside(path: string, other: string): string {
  const [parts, otherParts] = [path.split(/[\\/]/), other.split(/[\\/]/)];
  const firstOwn = parts.findIndex((part, index) => part !== otherParts[index]);
  return parts.slice(Math.min(firstOwn, parts.length - 2)).join('/');
}

const WILDCARD_PART = /\*\*\/|\*\*|\{[^{}]*\}|\[\w[\w-]*\]|\W/g;

/** A test of paths by a pattern of `filelib:wildcard/1` that starts from the folder of `file`. */
export function wildcardBeside(file: string, wildcard: string): (path: string) => boolean {
  const folder = file.slice(0, -fileNameOf(file).length);
  const expression = new RegExp(`^${expressionFor(wildcard.replace(/^\.\//, ''))}$`);
  return (path) =>
    path.startsWith(folder) && expression.test(path.slice(folder.length).replaceAll('\\', '/'));
}

function expressionFor(wildcard: string): string {
  return wildcard.replace(WILDCARD_PART, (part) => {
    if (part === '**/') return '(?:.*/)?';
    if (part === '**') return '.*';
    if (part === '*') return '[^/]*';
    if (part === '?') return '[^/]';
    if (part.length === 1) return `\\${part}`;
    if (part.startsWith('{')) return `(?:${part.slice(1, -1).split(',').map(expressionFor).join('|')})`;
    // A range that runs backwards matches nothing, where a regular expression would refuse it.
    return part.replace(/(\w)-(\w)/g, (range, from: string, to: string) => (from <= to ? range : ''));
  });
}
