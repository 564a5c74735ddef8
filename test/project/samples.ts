import { erlintJson, type RunOptions } from '../support/command.js';

/** A module that exports `f/0`, with `attributes` above it. */
export function moduleWith(name: string, attributes = '', body = 'ok') {
  return `-module(${name}).\n-export([f/0]).\n${attributes}\nf() -> ${body}.\n`;
}

/** A module that has an error unless these macros are defined and those are not. */
export function expecting(name: string, defined: string[], absent: string[] = []) {
  const checks = [
    ...defined.map((macro) => `-ifndef(${macro}). -error("${macro} is missing"). -endif.`),
    ...absent.map((macro) => `-ifdef(${macro}). -error("${macro} is defined"). -endif.`),
  ];
  return moduleWith(name, checks.join('\n'));
}

export function application(name: string, applications = 'kernel, stdlib') {
  return `{application, ${name}, [{vsn, "1"}, {applications, [${applications}]}]}.`;
}

/** Adds the `paths` that were linted, and each finding as `file rule: message`. */
export function lint(args: string[], options: RunOptions) {
  const run = erlintJson(args, options);
  return {
    ...run,
    paths: run.report.files.map(({ path }) => path),
    said: run.diagnostics.map(({ file, rule, message }) => `${file} ${rule}: ${message}`),
  };
}
