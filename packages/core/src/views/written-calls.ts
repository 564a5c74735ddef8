import type { Release } from '@erlint/otp';
import { isAtom, listElements, type Term, type WrittenFile, type WrittenNode } from '@erlint/syntax';
import { ArityMap } from '../model/arity-map.js';
import { valueOfOption } from '../model/compiler-options.js';
import type { CallTarget } from '../model/model.js';
import { nameAritiesOf } from '../model/name-arity.js';

/** What a call means by the declarations of one file, in whichever branch they stand. */
export class WrittenCalls {
  private readonly declared = new ArityMap<CallTarget>();
  /** By macro, its body. Absent where it has several. */
  private readonly bodies = new Map<string, WrittenNode | undefined>();
  private readonly moduleName: string;
  private importsBuiltIns = true;

  constructor(
    { forms, moduleName = '' }: WrittenFile,
    private readonly release: Release,
  ) {
    this.moduleName = moduleName;
    for (const form of forms) {
      if (form.type === 'function') {
        this.declared.set(this.local(form.name, form.arity));
      } else if (form.type === 'importAttribute') {
        const { module } = form;
        for (const { name, arity } of form.functions)
          this.declared.set({ module, name, arity, via: 'import' });
      } else if (form.type === 'attribute' && form.name === 'compile') {
        for (const option of listElements(form.value) ?? [form.value]) this.readOption(option);
      } else if (form.type === 'define' && form.parameters === undefined) {
        this.bodies.set(
          form.name,
          this.bodies.has(form.name) || form.body.length > 1 ? undefined : form.body[0],
        );
      }
    }
  }

  resolve(node: WrittenNode): CallTarget | undefined {
    switch (node.type) {
      case 'call': {
        const { callee, args } = node;
        if (callee.type === 'remote') return this.remote(callee.module, callee.name, args.length);
        return this.unqualified(this.atomOf(callee), args.length);
      }
      case 'localFun':
        return node.macros ? undefined : this.unqualified(node.name, node.arity);
      case 'remoteFun':
        return node.arity.type === 'integer'
          ? this.remote(node.module, node.name, Number(node.arity.value))
          : undefined;
      default:
        return undefined;
    }
  }

  private readOption(option: Term): void {
    if (isAtom(option, 'no_auto_import')) this.importsBuiltIns = false;
    const withheld = valueOfOption(option, 'no_auto_import');
    for (const { name, arity } of (withheld && nameAritiesOf(withheld)) ?? []) {
      if (!this.declared.has(name, arity)) this.declared.set(this.local(name, arity));
    }
  }

  private local(name: string, arity: number): CallTarget {
    return { module: this.moduleName, name, arity, via: 'local' };
  }

  private unqualified(name: string | undefined, arity: number): CallTarget | undefined {
    if (name === undefined) return undefined;
    const declared = this.declared.get(name, arity);
    if (declared) return declared;
    const isBuiltIn = this.importsBuiltIns && this.release.isAutoImported(name, arity);
    return isBuiltIn ? { module: 'erlang', name, arity, via: 'autoImport' } : this.local(name, arity);
  }

  private remote(moduleNode: WrittenNode, nameNode: WrittenNode, arity: number): CallTarget | undefined {
    const [module, name] = [this.atomOf(moduleNode), this.atomOf(nameNode)];
    return module === undefined || name === undefined ? undefined : { module, name, arity, via: 'remote' };
  }

  /** Sees through `?MODULE`, and through a macro that stands for it or for an atom. */
  private atomOf(node: WrittenNode): string | undefined {
    const meant = node.type === 'macroUse' && !node.args ? (this.bodies.get(node.name) ?? node) : node;
    if (meant.type === 'macroUse') return (meant.name === 'MODULE' && this.moduleName) || undefined;
    return meant.type === 'atom' ? meant.value : undefined;
  }
}
