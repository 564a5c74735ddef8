import type { NameArity } from '@erlint/otp';
import type {
  Attribute,
  RecordDefinition,
  RecordType,
  Signature,
  Type,
  TypeDefinition,
  TypeVariable,
} from '@erlint/syntax';
import { ArityMap } from './arity-map.js';
import { nameAritiesOf } from './name-arity.js';
import { reach } from './reach.js';
import type { Analysis } from './scopes/analysis.js';
import type { TypeInfo, TypeUse, TypeVariableUse } from './type-facts.js';
import type { Writable } from './writable.js';

type OpenType = Writable<TypeInfo>;

/** The types that a module defines, and the walk over those that it writes. */
export class Types {
  readonly defined = new ArityMap<OpenType>();
  readonly uses: TypeUse[] = [];
  readonly variables: TypeVariableUse[] = [];
  /** The records that types mention. */
  readonly records = new Set<string>();
  private readonly exported: NameArity[] = [];
  /** The local types that specs, callbacks and records mention. */
  private readonly roots: NameArity[] = [];
  private readonly mentionsOf = new Map<OpenType, NameArity[]>();
  private mentions = this.roots;
  private variablesHere: Map<string, Writable<TypeVariableUse>> | undefined;

  constructor(private readonly analysis: Analysis) {}

  define(definition: TypeDefinition): void {
    const { release, declarations } = this.analysis;
    const { name, parameters } = definition;
    const arity = parameters.length;
    const isBuiltIn = release.isBuiltInType(name, arity) && !declarations.options.has('no_auto_import_types');
    const earlier = this.defined.get(name, arity);
    // The compiler lets a built-in type be redefined any number of times, where it lets it at all.
    if (isBuiltIn ? !release.semantics.redefinableBuiltInTypes : earlier !== undefined) {
      declarations.noteEarlier(definition, earlier?.definition);
      this.analysis.skipInside(definition);
      return;
    }
    const info = earlier ?? { name, arity, definition, exported: false, reachable: false };
    info.definition = definition;
    this.defined.set(info);
    this.mentions = this.mentionsOf.get(info) ?? [];
    this.mentionsOf.set(info, this.mentions);
    this.walk(definition.definition);
    this.walkAll(parameters);
    this.closeScope();
    this.mentions = this.roots;
  }

  export(attribute: Attribute): void {
    this.exported.push(...(nameAritiesOf(attribute.value) ?? []));
  }

  walkSignature({ funType, constraints }: Signature): void {
    this.walk(funType);
    for (const { variable, bound } of constraints) {
      this.walk(variable);
      this.walk(bound);
    }
    this.closeScope();
  }

  walkFields({ fields }: RecordDefinition): void {
    for (const { annotation } of fields) this.walk(annotation);
    this.closeScope();
  }

  finish(): void {
    const lookUp = (names: readonly NameArity[]): OpenType[] =>
      names.map(({ name, arity }) => this.defined.get(name, arity)).filter((info) => info !== undefined);
    const exported = lookUp(this.exported);
    for (const info of exported) info.exported = true;
    const reached = reach([...exported, ...lookUp(this.roots)], (info, add) =>
      lookUp(this.mentionsOf.get(info) ?? []).forEach(add),
    );
    for (const info of reached) info.reachable = true;
  }

  /** Ends a stretch of types that share their variables. */
  private closeScope(): void {
    this.variablesHere?.forEach((variable) => this.variables.push(variable));
    this.variablesHere = undefined;
  }

  private walkAll(types: readonly Type[]): void {
    for (const type of types) this.walk(type);
  }

  private walk(node: Type | undefined): void {
    switch (node?.type) {
      case undefined:
      case 'atom':
      case 'integer':
      case 'char':
        return;
      case 'typeVar':
        this.noteVariable(node);
        return;
      case 'namedType':
        this.noteUse(node, this.analysis.declarations.moduleName, node.name);
        return;
      case 'remoteType':
        this.noteUse(node, node.module.value, node.name.value);
        return;
      case 'annotatedType':
        this.walk(node.annotated);
        return;
      case 'unionType':
        this.walkUnion(node.members);
        return;
      case 'tupleType':
        this.walkAll(node.elements);
        return;
      case 'listType':
        // `[T]` is `list(T)`, so it uses a local redefinition of that.
        if (node.element === undefined) this.mentions.push({ name: 'nil', arity: 0 });
        else this.mentions.push({ name: node.nonempty ? 'nonempty_list' : 'list', arity: 1 });
        this.walk(node.element);
        return;
      case 'mapType':
        for (const { key, value } of node.fields) this.walkAll([key, value]);
        return;
      case 'funType':
        this.walkAll(node.parameters ?? []);
        this.walk(node.result);
        return;
      case 'recordType':
        this.walkRecord(node);
        return;
      case 'rangeType':
      case 'binaryType':
      case 'typeOp':
        // Only constants belong here, so the compiler folds them and looks no further.
        this.analysis.skipInside(node);
    }
  }

  private noteUse(node: TypeUse['node'], module: string, name: string): void {
    const use = { node, module, name, arity: node.args.length };
    this.uses.push(use);
    if (module === this.analysis.declarations.moduleName && !this.bypassesRedefinition(use))
      this.mentions.push(use);
    this.walkAll(node.args);
  }

  /** Whether a built-in type's name does not count as a use of a local type of that name. */
  private bypassesRedefinition({ node, name, arity }: TypeUse): boolean {
    const { release } = this.analysis;
    if (node.type !== 'namedType' || !release.isBuiltInType(name, arity)) return false;
    if (!release.semantics.redefinableBuiltInTypes) return true;
    // The compiler counts these only below their redefinition.
    return (name === 'bool' || name === 'map' || name === 'tuple') && !this.defined.has(name, arity);
  }

  private noteVariable(node: TypeVariable): void {
    if (node.name === '_') return;
    this.variablesHere ??= new Map();
    const variable = this.variablesHere.get(node.name) ?? {
      name: node.name,
      first: node,
      mentions: 0,
      together: 0,
    };
    variable.mentions++;
    variable.together++;
    this.variablesHere.set(node.name, variable);
  }

  /** Each member is counted apart, and the one with the most mentions of a variable stands for the union. */
  private walkUnion(members: readonly Type[]): void {
    let outside = this.variablesHere;
    let most: Map<string, number> | undefined;
    for (const member of members) {
      const inside = this.variablesIn(member);
      if (inside === undefined) continue;
      outside ??= new Map();
      most ??= new Map();
      for (const { name, first, mentions, together } of inside.values()) {
        const variable = outside.get(name) ?? { name, first, mentions: 0, together: 0 };
        const before = most.get(name) ?? 0;
        variable.mentions += mentions;
        variable.together += Math.max(0, together - before);
        most.set(name, Math.max(before, together));
        outside.set(name, variable);
      }
    }
    this.variablesHere = outside;
  }

  private variablesIn(type: Type): ReadonlyMap<string, TypeVariableUse> | undefined {
    this.variablesHere = undefined;
    this.walk(type);
    return this.variablesHere;
  }

  private walkRecord(node: RecordType): void {
    const { kind, module } = this.analysis.records.noteUse(node, 'type');
    if (module === undefined || module === this.analysis.declarations.moduleName)
      this.records.add(node.name.value);
    if (kind === 'tuple') this.walkAll(node.fields.map(({ value }) => value));
    else this.analysis.skipInside(node);
  }
}
