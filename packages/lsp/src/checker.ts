import { join, relative, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { ErlintError, isProjectTermFile } from '@erlint/core';
import { isWithin } from '@erlint/project';
import type { Session } from '@erlint/runner';
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { show, showRefusal, type FindFile, type Shown, type ShownFile } from './diagnostics.js';
import { isErlangSource, openFile, realPathOf, type OpenFile } from './open-file.js';
import { Publisher } from './publisher.js';
import type { Roots } from './roots.js';
import { FileText } from './text.js';

export interface CheckedFile extends OpenFile {
  readonly shown: readonly Shown[];
  readonly session: Session;
}

/** Keeps the findings of the open files up to date, one file at a time and the edited one first. */
export class Checker {
  readonly #connection: Connection;
  readonly #roots: Roots;
  readonly #publisher: Publisher;
  readonly #open = new Map<string, OpenFile>();
  readonly #told = new Set<string>();
  #pending = new Set<string>();
  #work: Promise<void> | undefined;

  constructor(connection: Connection, roots: Roots) {
    this.#connection = connection;
    this.#roots = roots;
    this.#publisher = new Publisher(connection, (uri) => this.#open.get(uri)?.version);
  }

  update(document: TextDocument): void {
    const file = openFile(document);
    if (file === undefined) return this.close(document.uri);
    this.#open.set(file.uri, file);
    this.#roots.setBuffer(file.path, file.content);
    this.#publisher.forgetPlacesIn(file.uri);
    this.checkAll(file.uri);
  }

  close(uri: string): void {
    const file = this.#open.get(uri);
    if (file === undefined) return;
    this.#open.delete(uri);
    this.#roots.setBuffer(file.path, undefined);
    this.#publisher.set(uri, []);
    this.checkAll();
  }

  /** Any open file may depend on the one that changed. The session redoes only those that do. */
  checkAll(first?: string): void {
    this.#pending = new Set([
      ...(first === undefined ? [] : [first]),
      ...this.#pending,
      ...this.#open.keys(),
    ]);
    this.#work ??= this.#drain();
  }

  /** The file with the findings of its latest text. */
  async checked(uri: string): Promise<CheckedFile | undefined> {
    while (this.#work !== undefined) await this.#work;
    const file = this.#open.get(uri);
    return (
      file && { ...file, shown: this.#publisher.shownIn(uri), session: this.#roots.of(file.path).session }
    );
  }

  /** The same with their fixes, for which an edit does not wait. */
  async checkedWithFixes(uri: string): Promise<CheckedFile | undefined> {
    const file = await this.checked(uri);
    if (file === undefined || file.shown.length === 0) return file;
    const shown = await this.#check(file, { withoutFixes: false });
    // Fixes are offsets, which only the text that was checked gives a meaning.
    if (this.#open.get(uri)?.text !== file.text) return this.checkedWithFixes(uri);
    return { ...file, shown: this.#publisher.shownIn(uri, shown) };
  }

  async #drain(): Promise<void> {
    for (;;) {
      // Edits that are waiting come in first, so that a burst of them is checked once.
      await setTimeout();
      const [uri] = this.#pending;
      if (uri === undefined) break;
      this.#pending.delete(uri);
      const file = this.#open.get(uri);
      if (file === undefined) continue;
      const shown = await this.#check(file, { withoutFixes: true });
      const isCurrent = this.#open.get(uri) === file && !this.#pending.has(uri);
      if (isCurrent) this.#publisher.set(uri, shown);
    }
    this.#work = undefined;
  }

  async #check(file: OpenFile, order: { readonly withoutFixes: boolean }): Promise<Shown[]> {
    try {
      const root = this.#roots.of(file.path);
      if (!(await isLinted(file, root.session))) return [];
      const { files, notices, refusals, failures } = await root.lint(file.path, order);
      for (const notice of notices) this.#tellOnce(MessageType.Info, notice);
      const findFile = this.#fileFinder(root.folder);
      return [
        ...files.flatMap(({ diagnostics }) => diagnostics.map((finding) => show(finding, file, findFile))),
        ...[...refusals, ...failures].map((message) => showRefusal(message, file)),
      ];
    } catch (error) {
      const message =
        error instanceof ErlintError ? error.message : `internal error; please report it\n${stackOf(error)}`;
      this.#tellOnce(MessageType.Error, message);
      return [showRefusal(message, file)];
    }
  }

  #fileFinder(folder: string): FindFile {
    const found = new Map<string, ShownFile | undefined>();
    return (name) => {
      if (!found.has(name)) found.set(name, this.#findFile(resolve(folder, name), folder));
      return found.get(name);
    };
  }

  #findFile(path: string, folder: string): ShownFile | undefined {
    const open = [...this.#open.values()];
    const realPath = realPathOf(path);
    const file = open.find((each) => each.path === path) ?? open.find((each) => each.realPath === realPath);
    if (file) return file;
    const text = FileText.ofSaved(path);
    // The editor knows the folder by the name that it gave, which may be that of a link.
    const realFolder = realPathOf(folder);
    const name = isWithin(realFolder, realPath) ? join(folder, relative(realFolder, realPath)) : realPath;
    return text && { uri: pathToFileURL(name).href, text };
  }

  #tellOnce(type: MessageType, message: string): void {
    if (this.#told.has(message)) return;
    this.#told.add(message);
    if (type === MessageType.Error) {
      void this.#connection.sendNotification(ShowMessageNotification.type, {
        type,
        message: `erlint: ${message}`,
      });
    } else {
      this.#connection.console.info(message);
    }
  }
}

/** Editors call grammars and scripts of the build Erlang too. */
async function isLinted({ path, text }: OpenFile, session: Session): Promise<boolean> {
  if (isErlangSource(path, text.text) || isProjectTermFile(path)) return true;
  const { namedFiles } = await session.configurationFor(path);
  return [...namedFiles.values()].some((names) => names(path));
}

function stackOf(error: unknown): string {
  return (error instanceof Error ? error.stack : undefined) ?? String(error);
}
