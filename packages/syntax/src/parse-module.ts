import { withinConstantLimit } from './evaluation/allowance.js';
import { enabledFeatures, unknownFeatures } from './features.js';
import { LIMITS } from './limits.js';
import type { ParseOptions } from './options.js';
import type { ParsedModule } from './parsed-module.js';
import { completeScript, scriptModuleName } from './preprocessor/escript.js';
import { fileAttribute } from './preprocessor/file-attributes.js';
import { Abandoned, FileReader } from './preprocessor/file-reader.js';
import { findHeader } from './preprocessor/includes.js';
import { defineModuleName, defineOption } from './preprocessor/predefined.js';
import { Preprocessor } from './preprocessor/preprocessor.js';
import { catchFault, Fault, LimitFault, NOWHERE, placeAt, tagged } from './problems/fault.js';
import type { Source } from './source.js';
import { atom, list } from './terms/term.js';
import type { EndOfFile, Problem } from './tree/forms.js';
import { LazyWrittenText, testedMacros } from './text/written-text.js';

/** Reads a module and its headers as the compiler does. What it cannot read becomes `problem` forms. */
export function parseModule(options: ParseOptions): ParsedModule {
  const { path, content } = options;
  const isOversized = content.length > LIMITS.fileBytes;
  const preprocessor = new Preprocessor(options);
  const reader = new FileReader(preprocessor, { path, content: isOversized ? '' : content }, 0);
  const source = reader.file;

  const refusal = isOversized
    ? new LimitFault('fileBytes', placeAt(0))
    : catchFault(() => applyOptions(preprocessor));
  const fatal = refusal
    ? refusal.toProblem(source)
    : withinConstantLimit(
        () => read(reader),
        (problem) => problem,
        { isExact: true },
      );
  preprocessor.close();
  const forms = fatal ? [fileAttribute(source, placeAt(0), source.path, 1), fatal] : preprocessor.forms;
  forms.push(endOfFile(reader.source, reader.position));
  return {
    source,
    encoding: reader.encoding,
    forms: options.escript && !fatal ? completeScript(forms, source, scriptModuleName(path)) : forms,
    complete: !fatal,
    features: new Set(preprocessor.features),
    written: new LazyWrittenText(source, preprocessor.syntax, reader.scanner.hasMaybe, reader.entries),
    testedMacros: () => testedMacros(reader.entries),
    findHeader: (kind, name, from) => findHeader(preprocessor, kind, name, from),
  };
}

function endOfFile(source: Source, at: number): EndOfFile {
  return { type: 'eof', source, start: at, end: at, at, macro: undefined };
}

function applyOptions(preprocessor: Preprocessor): void {
  const { options, macros, syntax } = preprocessor;
  const unknown = unknownFeatures(syntax.release, options.features);
  if (unknown.length > 0)
    throw new Fault('erl_features', tagged('invalid_features', list(unknown.map(atom))), NOWHERE);
  preprocessor.setFeatures(enabledFeatures(syntax.release, options.features));
  for (const [name, value] of options.macros ?? []) defineOption(macros, name, value);
  if (options.escript) defineModuleName(macros, 'MODULE', scriptModuleName(options.path));
}

/** Returns the problem that ended the reading early, if any did. */
function read(reader: FileReader): Problem | undefined {
  try {
    reader.read();
    return undefined;
  } catch (error) {
    if (error instanceof Abandoned) return error.problem;
    throw error;
  }
}
