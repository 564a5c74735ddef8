import { basename, dirname } from 'node:path';
import type { FoundFile, ParseOptions } from '../options.js';
import { syntaxOf, type Syntax } from '../releases.js';
import { TokenList } from '../scanner/token-list.js';
import type { Form } from '../tree/forms.js';
import { Budget } from '../budget.js';
import { Expander } from './expander.js';
import { FileReader } from './file-reader.js';
import { sameFile, type Lookup, type Query, type Reading } from './header-cache.js';
import { MacroTable } from './macros.js';
import { defineEnabledFeatures, predefinedMacros } from './predefined.js';

/** The state that a module shares with its headers. */
export class Preprocessor {
  readonly syntax: Syntax;
  readonly forms: Form[] = [];
  readonly tokens = TokenList.borrow();
  readonly macros: MacroTable;
  readonly budget = new Budget();
  readonly expander: Expander;
  features: readonly string[] = [];
  /** Whether `-feature` is still allowed. */
  inPrefix = true;
  private readonly lookups: Lookup[] = [];
  /** Counts the effects and dependencies that a reading does not record. */
  private unrecorded = 0;
  /** A header that is included twice must not give the very same nodes twice. */
  private readonly headerForms = new Set<Form>();

  constructor(readonly options: ParseOptions) {
    this.syntax = syntaxOf(options.release);
    this.macros = new MacroTable(predefinedMacros(this.syntax.release));
    this.expander = new Expander(this.tokens, this.macros, this.syntax, this.budget);
  }

  /** Gives up what only reading needed. */
  close(): void {
    this.tokens.release();
    this.expander.output.release();
  }

  setFeatures(features: readonly string[]): void {
    this.unrecorded++;
    this.features = features;
    defineEnabledFeatures(this.macros, features);
  }

  displayed(path: string): string {
    return this.options.deterministic ? basename(path) : path;
  }

  environmentVariable(name: string): string | undefined {
    this.unrecorded++;
    return this.options.host?.environmentVariable(name);
  }

  isFolder(path: string): boolean {
    this.unrecorded++;
    return this.options.host?.isFolder?.(path) ?? false;
  }

  find(query: Query): FoundFile | undefined {
    const found = this.ask(query);
    this.lookups.push({ query, found });
    return found;
  }

  /** Adds a header's forms and macros, from the cache if it would be read the same way again. */
  readHeader(file: FoundFile, depth: number, at: number): Reading {
    const { headerCache, deterministic, recoverEncoding, isAutoImported } = this.options;
    const settings = [deterministic, recoverEncoding, isAutoImported !== undefined];
    const context = [this.syntax.release, depth, this.inPrefix, ...settings, ...this.features].join();
    const cached = headerCache
      ?.readingsOf(file)
      .find((each) => each.context === context && this.canReplay(each));
    const reading = cached ? this.replay(cached, at) : this.record(file, depth, context, at);
    for (const form of reading.forms) if (form.type !== 'fileAttribute') this.headerForms.add(form);
    return reading;
  }

  private ask({ name, folders, application }: Query): FoundFile | undefined {
    const { host, path, includePaths, escript } = this.options;
    if (application !== undefined) return host?.findInApplication(application, name);
    if (folders) return host?.find(name, folders);
    const nearby = escript ? undefined : host?.find(name, ['.', dirname(path)]);
    return nearby ?? (includePaths && host?.find(name, includePaths));
  }

  /** Asks the host again, so that it too sees what this module depends on. */
  private canReplay({ macros, forms, lookups }: Reading): boolean {
    return (
      this.macros.agreesWith(macros) &&
      !forms.some((form) => this.headerForms.has(form)) &&
      lookups.every(({ query, found }) => sameFile(this.ask(query), found))
    );
  }

  private replay(reading: Reading, at: number): Reading {
    this.budget.spendTokens(reading.tokens, 'tokens', at);
    this.budget.spendIncludes(reading.includes, at);
    this.macros.replay(reading.macros);
    for (const form of reading.forms) this.forms.push(form);
    for (const lookup of reading.lookups) this.lookups.push(lookup);
    this.inPrefix = reading.inPrefix;
    return reading;
  }

  private record(file: FoundFile, depth: number, context: string, at: number): Reading {
    const { budget, forms, lookups, unrecorded } = this;
    const before = {
      forms: forms.length,
      lookups: lookups.length,
      tokens: budget.tokens,
      includes: budget.includes,
    };
    const reader = new FileReader(this, file, depth);
    budget.spendText(reader.file.text, 'tokens', at);
    const macros = this.macros.record(() => reader.read());
    const reading = {
      context,
      macros,
      lookups: lookups.slice(before.lookups),
      source: reader.file,
      forms: forms.slice(before.forms),
      log: reader.entries,
      inPrefix: this.inPrefix,
      tokens: budget.tokens - before.tokens,
      includes: budget.includes - before.includes,
    };
    if (this.unrecorded === unrecorded) this.options.headerCache?.add(file, reading);
    return reading;
  }
}
