import type { Connection, Diagnostic } from 'vscode-languageserver';
import type { Shown } from './diagnostics.js';

/** Tells the editor the diagnostics of each file. Those of a header come from all the open files that include it. */
export class Publisher {
  readonly #connection: Connection;
  readonly #versionOf: (uri: string) => number | undefined;
  readonly #byChecked = new Map<string, readonly Shown[]>();
  readonly #lastSent = new Map<string, string>();

  constructor(connection: Connection, versionOf: (uri: string) => number | undefined) {
    this.#connection = connection;
    this.#versionOf = versionOf;
  }

  /** Replaces what checking one open file gave. */
  set(checkedUri: string, shown: readonly Shown[]): void {
    const before = this.#byChecked.get(checkedUri) ?? [];
    if (shown.length === 0) this.#byChecked.delete(checkedUri);
    else this.#byChecked.set(checkedUri, shown);
    for (const uri of new Set([checkedUri, ...[...before, ...shown].map((each) => each.uri)]))
      this.#send(uri);
  }

  /** Drops what others found in a file whose text has changed, as those places no longer hold. */
  forgetPlacesIn(uri: string): void {
    for (const [checked, shown] of this.#byChecked) {
      if (checked !== uri)
        this.#byChecked.set(
          checked,
          shown.filter((each) => each.uri !== uri),
        );
    }
  }

  /** Those of `newer` take the place of their likes. */
  shownIn(uri: string, newer: readonly Shown[] = []): Shown[] {
    const all = [...this.#byChecked.values(), newer].flat().filter((each) => each.uri === uri);
    const keyOf = ({ range, code, message }: Diagnostic): string => JSON.stringify([range, code, message]);
    return [...new Map(all.map((each) => [keyOf(each.diagnostic), each])).values()];
  }

  #send(uri: string): void {
    const version = this.#versionOf(uri);
    const params = { uri, version, diagnostics: this.shownIn(uri).map(({ diagnostic }) => diagnostic) };
    const text = JSON.stringify(params);
    if (this.#lastSent.get(uri) === text) return;
    if (version === undefined && params.diagnostics.length === 0) this.#lastSent.delete(uri);
    else this.#lastSent.set(uri, text);
    void this.#connection.sendDiagnostics(params);
  }
}
