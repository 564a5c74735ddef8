import { erlint, erlintJson, type RunOptions } from '../support/command.js';

/** A module that exports `f/0`, with `attributes` above it. */
export function moduleWith(name: string, attributes = '', body = 'ok') {
  return `-module(${name}).\n-export([f/0]).\n${attributes}\nf() -> ${body}.\n`;
}

function checksOf(defined: string[], absent: string[]) {
  return [
    ...defined.map((macro) => `-ifndef(${macro}). -error("${macro} is missing"). -endif.`),
    ...absent.map((macro) => `-ifdef(${macro}). -error("${macro} is defined"). -endif.`),
  ].join('\n');
}

/** A module that has an error unless these macros are defined and those are not, in each of its builds. */
export function expecting(name: string, defined: string[], absent: string[] = []) {
  return moduleWith(name, checksOf(defined, absent));
}

/** The same, of the build that is not for tests. */
export function expectingByDefault(name: string, defined: string[], absent: string[] = []) {
  return moduleWith(name, `-ifndef(TEST).\n${checksOf(defined, absent)}\n-endif.`);
}

export function application(name: string, applications = 'kernel, stdlib') {
  return `{application, ${name}, [{vsn, "1"}, {applications, [${applications}]}]}.`;
}

/** Adds the `paths` of the modules that were linted, those `leftOut`, the `causes` of those checked in part, and each finding as `file rule: message`. */
export function lint(args: string[], options: RunOptions) {
  const run = erlintJson(args, options);
  return {
    ...run,
    paths: run.report.files.map(({ path }) => path).filter((path) => !/\.(hrl|config|src)$/.test(path)),
    leftOut: run.report.leftOut?.map(({ path, reasons }) => `${path}: ${reasons}`),
    causes: run.report.checkedInPart?.map(({ path, reasons }) => `${path}: ${reasons.join('; ')}`),
    said: run.diagnostics.map(({ file, rule, message }) => `${file} ${rule}: ${message}`),
  };
}

/** What `print-config` says of a file's compiler options, each as `option (origin)`, with paths from `cwd`. */
export function optionsOf(file: string, options: RunOptions, ...args: string[]) {
  const settings = JSON.parse(erlint(['print-config', file, '--format', 'json', ...args], options).stdout);
  return settings.compilerOptions.map(
    (option, index) => `${option.replace(options.cwd, '.')} (${settings.compilerOptionOrigins[index]})`,
  ) as string[];
}
