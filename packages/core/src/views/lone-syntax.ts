import { parseModule, type Problem } from '@erlint/syntax';
import type { FileJob } from '../engine/job.js';
import { isTemplate } from './file-kinds.js';
import type { FileViews } from './file-views.js';

/** The syntax errors of a file on its own that no build could be without. */
export function syntaxProblemsOf(views: FileViews, { kind, release }: FileJob): readonly Problem[] {
  const problems =
    kind === 'terms' ? views.terms.problems : kind === 'text' ? [] : inCode(views, release.number);
  return problems.length > 0 && isTemplate(views.source.text) ? [] : problems;
}

/** A form with a macro in it may mean anything, and a conditional may turn on what its includer defines. */
function inCode({ source, written }: FileViews, release: number): Problem[] {
  const broken = written.forms.filter(
    (form) =>
      form.type === 'raw' &&
      !form.macros &&
      written
        .branchesAround(form)
        .every(({ opening, directive }) => isGuard(opening) && directive === opening),
  );
  if (broken.length === 0) return [];
  return parseModule({ path: source.path, content: source.text, release }).forms.filter(
    (form): form is Problem =>
      form.type === 'problem' && broken.some(({ start, end }) => start <= form.at && form.at <= end),
  );

  function isGuard(opening: (typeof written.forms)[number]): boolean {
    return opening === written.forms[0] && opening.type === 'conditional' && opening.kind === 'ifndef';
  }
}
