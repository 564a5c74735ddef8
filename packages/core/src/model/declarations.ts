import type { Release } from '@erlint/otp';
import {
  textOf,
  type Attribute,
  type Callback,
  type ExportAttribute,
  type Form,
  type FunctionDefinition,
  type ImportAttribute,
  type ModuleAttribute,
  type Node,
  type Spec,
  type Term,
} from '@erlint/syntax';
import { ArityMap } from './arity-map.js';
import { isCompileAttribute } from './compiler-options.js';
import type { CallTarget, CompilerOptions, Export, FunctionInfo, Import } from './model.js';
import { nameArityOf } from './name-arity.js';
import type { Writable } from './writable.js';

/** The functions that a module declares, gathered form by form, and what a call therefore means. */
export class Declarations {
  readonly moduleAttribute: ModuleAttribute | undefined;
  readonly moduleName: string;
  /** Complete from the start, since a function can be called above its definition. */
  readonly functions = new ArityMap<Writable<FunctionInfo>>();
  readonly exports = new ArityMap<Export>();
  readonly imports = new ArityMap<Writable<Import>>();
  readonly specs = new ArityMap<Spec>();
  readonly callbacks = new ArityMap<Callback>();
  readonly redeclared = new Map<Form, Form>();
  private readonly foreignSpecs = new Map<string, Spec>();
  private readonly notAutoImported: ArityMap<{ name: string; arity: number }>;
  private pendingDoc: Attribute | undefined;
  private moduleDoc: Attribute | undefined;

  constructor(
    forms: readonly Form[],
    readonly options: CompilerOptions,
    private readonly release: Release,
  ) {
    const first = forms.find((form) => !isPreamble(form));
    this.moduleAttribute =
      first?.type === 'moduleAttribute' && first.parameters === undefined ? first : undefined;
    this.moduleName = this.moduleAttribute?.name ?? '';
    this.notAutoImported = new ArityMap(
      options.values('no_auto_import').flatMap((term) => nameArityOf(term) ?? []),
    );
    for (const form of forms) if (form.type === 'function') this.declareFunction(form);
  }

  addExports(attribute: ExportAttribute): void {
    for (const node of attribute.functions) {
      const { name, arity } = node;
      if (!this.exports.has(name, arity)) this.exports.set({ name, arity, node, attribute });
    }
  }

  /** One name that is imported already voids the whole attribute. */
  addImports(attribute: ImportAttribute): void {
    const { module, functions } = attribute;
    if (functions.some(({ name, arity }) => this.imports.has(name, arity))) return;
    for (const node of functions) {
      this.imports.set({ module, name: node.name, arity: node.arity, node, attribute, used: false });
    }
  }

  /** Of two specs for one function, the later is kept. */
  addSpec(spec: Spec): void {
    const { module = this.moduleName, name, arity } = spec;
    if (module === this.moduleName) {
      this.noteEarlier(spec, this.specs.get(name, arity));
      this.specs.set(spec);
    } else {
      const key = JSON.stringify([module, name, arity]);
      this.noteEarlier(spec, this.foreignSpecs.get(key));
      this.foreignSpecs.set(key, spec);
    }
  }

  addCallback(callback: Callback): void {
    if (callback.module !== undefined) return;
    this.noteEarlier(callback, this.callbacks.get(callback.name, callback.arity));
    this.callbacks.set(callback);
  }

  /** Only text and `false` count: a map of metadata can be given any number of times. */
  addDoc(attribute: Attribute): void {
    const { name, value } = attribute;
    if (value.type !== 'binary' && value.type !== 'list' && textOf(value) === undefined && !hides(value))
      return;
    if (name === 'doc') {
      this.noteEarlier(attribute, this.pendingDoc);
      this.pendingDoc ??= attribute;
    } else {
      this.noteEarlier(attribute, this.moduleDoc);
      this.moduleDoc ??= attribute;
    }
  }

  /** Hands the pending `-doc` to the form that it documents, and tells whether that form is hidden. */
  takeDoc(): boolean {
    const hidden = hides(this.pendingDoc?.value) || hides(this.moduleDoc?.value);
    this.pendingDoc = undefined;
    return hidden;
  }

  noteEarlier(form: Form, earlier: Form | undefined): void {
    if (earlier !== undefined) this.redeclared.set(form, earlier);
  }

  isAutoImported(name: string, arity: number): boolean {
    if (!this.release.isAutoImported(name, arity)) return false;
    return !this.notAutoImported.has(name, arity) && !this.options.has('no_auto_import');
  }

  resolve(node: Node): CallTarget | undefined {
    switch (node.type) {
      case 'call': {
        const { callee, args } = node;
        if (callee.type === 'atom') return this.resolveName(callee.value, args.length, true);
        return callee.type === 'remote' ? remoteTarget(callee.module, callee.name, args.length) : undefined;
      }
      case 'localFun': {
        const { name, arity } = node;
        const seesImports = this.release.semantics.funsResolveAsCalls && !this.functions.has(name, arity);
        return this.resolveName(name, arity, seesImports);
      }
      case 'remoteFun':
        return node.arity.type === 'integer'
          ? remoteTarget(node.module, node.name, Number(node.arity.value))
          : undefined;
      default:
        return undefined;
    }
  }

  private resolveName(name: string, arity: number, seesImports: boolean): CallTarget {
    const imported = seesImports ? this.imports.get(name, arity) : undefined;
    if (imported !== undefined) return { module: imported.module, name, arity, via: 'import' };
    if (this.functions.has(name, arity) || !this.isAutoImported(name, arity)) {
      return { module: this.moduleName, name, arity, via: 'local' };
    }
    return { module: 'erlang', name, arity, via: 'autoImport' };
  }

  private declareFunction(definition: FunctionDefinition): void {
    const { name, arity } = definition;
    const earlier = this.functions.get(name, arity);
    this.noteEarlier(definition, earlier?.definition);
    if (earlier === undefined) {
      this.functions.set({ name, arity, definition, exported: false, reachable: false, hidden: false });
    }
  }
}

/** A form that may stand anywhere, even above `-module`. */
export function isPreamble(form: Form): boolean {
  return form.type === 'fileAttribute' || form.type === 'problem' || isCompileAttribute(form);
}

function hides(doc: Term | undefined): boolean {
  return doc?.type === 'atom' && (doc.value === 'false' || doc.value === 'hidden');
}

function remoteTarget(module: Node, name: Node, arity: number): CallTarget | undefined {
  if (module.type !== 'atom' || name.type !== 'atom') return undefined;
  return { module: module.value, name: name.value, arity, via: 'remote' };
}

/** Whether the compiler adds the function to every module. */
export function isPredefinedFunction(name: string, arity: number): boolean {
  return name === 'module_info' ? arity <= 1 : name === 'record_info' && arity === 2;
}
