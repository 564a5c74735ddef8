import type { Release } from '@erlint/otp';
import {
  listElements,
  type Attribute,
  type Expression,
  type Form,
  type FunctionDefinition,
  type Node,
  type RecordDefinition,
  type Variable,
} from '@erlint/syntax';
import { Declarations, isPreamble, isPredefinedFunction } from './declarations.js';
import type { TransformUse } from '../transforms/apply-transforms.js';
import type { Effects } from '../transforms/effects.js';
import type { BehaviourInfo, Environment } from './environment.js';
import { flowFacts, type FlowFacts } from './flow/flow-facts.js';
import type { CallTarget, CompilerOptions, Gap, Model } from './model.js';
import { nameArityOf } from './name-arity.js';
import type { FieldInfo } from './record-facts.js';
import { Records } from './records.js';
import { Analysis } from './scopes/analysis.js';
import { clause } from './scopes/branches.js';
import { expression } from './scopes/expressions.js';
import { Types } from './types.js';
import { Usage } from './usage.js';
import { valueFacts, type ValueFacts } from './values/value-facts.js';
import type { Binding } from './variable-facts.js';

export interface ModelInput {
  readonly forms: readonly Form[];
  readonly features: ReadonlySet<string>;
  readonly options: CompilerOptions;
  readonly release: Release;
  readonly environment: Environment | undefined;
  readonly effects?: Effects | undefined;
  /** Unless this is false, all of the module's code is in `forms`. */
  readonly isComplete?: boolean;
  readonly gaps?: readonly Gap[];
  readonly transforms?: readonly TransformUse[];
  readonly unknownTransforms?: readonly TransformUse[];
}

/** The model, with what only the engine needs of it. */
export interface BuiltModel {
  readonly model: Model;
  readonly resolveCall: (node: Node) => CallTarget | undefined;
  readonly guardFilters: ReadonlySet<Node>;
  readonly unexamined: ReadonlySet<Node>;
}

export function buildModel(input: ModelInput): BuiltModel {
  return new ModelBuilder(input).build();
}

/** Takes the forms in order, because a record, an import or a type means nothing above its declaration. */
class ModelBuilder {
  private readonly declarations: Declarations;
  private readonly records: Records;
  private readonly usage: Usage;
  private readonly analysis: Analysis;
  private readonly types: Types;
  private readonly attributes = new Map<string, Attribute[]>();
  /** In either spelling. */
  private readonly behaviours: Attribute[] = [];
  private readonly misplaced = new Set<Form>();
  private pastFirstFunction = false;

  constructor(private readonly input: ModelInput) {
    const { forms, features, options, release } = input;
    this.declarations = new Declarations(forms, options, release);
    this.records = new Records(this.declarations);
    this.usage = new Usage(this.declarations);
    this.analysis = new Analysis(release, features, this.declarations, this.records, this.usage);
    this.types = new Types(this.analysis);
  }

  build(): BuiltModel {
    for (const form of this.input.forms) {
      if (form.type === 'attribute') this.index(form);
      if (this.pastFirstFunction && !this.mayFollowFunctions(form)) {
        this.misplaced.add(form);
        this.analysis.skipInside(form);
      } else {
        this.add(form);
      }
    }
    this.types.finish();
    this.settleFunctions();
    this.settleRecordsAndImports();
    const { guardFilters, unexamined } = this.analysis;
    const resolveCall = (node: Node): CallTarget | undefined => this.declarations.resolve(node);
    const model = this.model();
    return {
      model: Object.assign(
        model,
        flowFacts(model, this.input.release, resolveCall),
        valueFacts(model, this.input.release, resolveCall, this.analysis.matches),
      ),
      resolveCall,
      guardFilters,
      unexamined,
    };
  }

  private index(attribute: Attribute): void {
    if (attribute.name === 'behaviour' || attribute.name === 'behavior') this.behaviours.push(attribute);
    const namesakes = this.attributes.get(attribute.name);
    if (namesakes === undefined) this.attributes.set(attribute.name, [attribute]);
    else namesakes.push(attribute);
  }

  private wellPlaced(attributes: readonly Attribute[] = []): Attribute[] {
    return attributes.filter((attribute) => !this.misplaced.has(attribute));
  }

  private mayFollowFunctions(form: Form): boolean {
    switch (form.type) {
      case 'moduleAttribute':
      case 'exportAttribute':
      case 'importAttribute':
      case 'callback':
        return false;
      case 'attribute':
        return isPreamble(form) || form.name === 'dialyzer' || this.isDoc(form);
      default:
        return true;
    }
  }

  private isDoc({ name }: Attribute): boolean {
    return this.input.release.semantics.docAttributes && (name === 'doc' || name === 'moduledoc');
  }

  private add(form: Form): void {
    const { declarations, types } = this;
    switch (form.type) {
      case 'function':
        this.addFunction(form);
        return;
      case 'exportAttribute':
        declarations.addExports(form);
        return;
      case 'importAttribute':
        declarations.addImports(form);
        return;
      case 'importRecordAttribute':
        this.records.import(form);
        return;
      case 'recordDefinition':
        this.addRecord(form);
        return;
      case 'typeDefinition':
        declarations.takeDoc();
        types.define(form);
        return;
      case 'spec':
        declarations.addSpec(form);
        if (declarations.redeclared.has(form)) this.analysis.skipInside(form);
        else for (const signature of form.signatures) types.walkSignature(signature);
        return;
      case 'callback':
        declarations.takeDoc();
        declarations.addCallback(form);
        if (declarations.redeclared.has(form) || form.module !== undefined) this.analysis.skipInside(form);
        else for (const signature of form.signatures) types.walkSignature(signature);
        return;
      case 'attribute':
        if (form.name === 'export_type') types.export(form);
        else if (this.isDoc(form)) declarations.addDoc(form);
        return;
      default:
    }
  }

  private addFunction(definition: FunctionDefinition): void {
    this.pastFirstFunction = true;
    const info = this.declarations.functions.get(definition.name, definition.arity);
    if (info === undefined) return;
    if (this.declarations.takeDoc()) info.hidden = true;
    this.usage.enterFunction(info);
    for (const node of definition.clauses) clause(this.analysis, node, 'function');
  }

  private addRecord(definition: RecordDefinition): void {
    const { analysis, records } = this;
    const { name } = definition;
    const earlier = records.defined.get(name)?.definition ?? records.imported.get(name);
    if (earlier !== undefined) {
      this.declarations.noteEarlier(definition, earlier);
      analysis.skipInside(definition);
      return;
    }
    const fields = new Map<string, FieldInfo>();
    for (const field of definition.fields) {
      const { value: fieldName } = field.field;
      const isFirst = !fields.has(fieldName);
      let flawedDefault = false;
      if (field.default !== undefined) {
        // A native record's default must be a constant, so the compiler does not walk it as code.
        if (isFirst && !definition.native) flawedDefault = !this.walkDefault(name, fieldName, field.default);
        else analysis.skip(field.default);
      }
      if (isFirst) fields.set(fieldName, { name: fieldName, definition: field, flawedDefault });
    }
    records.defined.set(name, { name, definition, fields, used: false });
    this.types.walkFields(definition);
  }

  /** Tells whether the default is sound. */
  private walkDefault(record: string, field: string, value: Expression): boolean {
    const { analysis, usage } = this;
    const flaws = analysis.flaws;
    usage.enterDefault();
    analysis.inRecordDefault = true;
    analysis.variables.abandon(expression(analysis, value));
    analysis.inRecordDefault = false;
    if (analysis.flaws > flaws) return false;
    usage.keepDefault(record, field);
    return true;
  }

  private settleFunctions(): void {
    const { functions, exports, options } = this.declarations;
    const exportsAll = options.has('export_all');
    const all = [...functions];
    for (const info of all) info.exported = exportsAll || exports.has(info.name, info.arity);
    const loaders = this.wellPlaced(this.attributes.get('on_load')).flatMap(({ value }) => {
      const loader = nameArityOf(value);
      return (loader && functions.get(loader.name, loader.arity)) ?? [];
    });
    // What the compiler adds to every module keeps alive what a namesake in the source calls.
    const implicit = all.filter(({ name, arity }) => isPredefinedFunction(name, arity));
    const roots = [...all.filter(({ exported }) => exported), ...loaders, ...implicit];
    const reachable = this.usage.reachableFrom(roots);
    for (const info of all) info.reachable = reachable.has(info);
  }

  private settleRecordsAndImports(): void {
    const useRecord = (name: string): void => {
      const record = this.records.defined.get(name);
      if (record !== undefined) record.used = true;
    };
    this.types.records.forEach(useRecord);
    const exports = this.input.release.semantics.nativeRecords ? this.attributes.get('export_record') : [];
    for (const { value } of exports ?? []) {
      for (const name of listElements(value) ?? []) if (name.type === 'atom') useRecord(name.value);
    }
    for (const { records, imports } of this.usage.activeUsers()) {
      records.forEach(useRecord);
      for (const imported of imports) imported.used = true;
    }
  }

  private behaviourInfo({ value }: Attribute): BehaviourInfo {
    if (value.type !== 'atom') return { status: 'missing' };
    const isUnseen = ({ missing }: Gap): boolean =>
      missing?.kind === 'behaviour' && missing.name === value.value;
    if (this.input.gaps?.some(isUnseen)) return { status: 'unknown' };
    const info = this.input.environment?.behaviour(value.value);
    if (info !== undefined) return info;
    const callbacks = this.input.release.behaviour(value.value);
    return callbacks === undefined ? { status: 'missing' } : { status: 'defined', ...callbacks };
  }

  private model(): Omit<Model, keyof FlowFacts | keyof ValueFacts> {
    const { declarations, records, types, analysis } = this;
    const { bindings, occurrences } = analysis.variables;
    let bindingsByNode: Map<Node, readonly Binding[]> | undefined;
    return {
      name: declarations.moduleName,
      moduleAttribute: declarations.moduleAttribute,
      forms: this.input.forms,
      options: this.input.options,
      features: this.input.features,
      misplaced: this.misplaced,
      attributes: (name) => this.attributes.get(name) ?? [],
      redeclares: (form) => declarations.redeclared.get(form),
      behaviours: this.wellPlaced(this.behaviours).map((attribute) => ({
        attribute,
        info: this.behaviourInfo(attribute),
      })),
      functions: declarations.functions,
      exports: declarations.exports,
      imports: declarations.imports,
      specs: declarations.specs,
      callbacks: declarations.callbacks,
      isAutoImported: (name, arity) => declarations.isAutoImported(name, arity),
      calls: this.usage.calls,
      guardTests: analysis.guardTests,
      records: records.defined,
      importedRecords: records.imported,
      recordUses: records.uses,
      types: types.defined,
      typeUses: types.uses,
      typeVariables: types.variables,
      bindings,
      occurrences,
      bindingsOf: (variable: Variable) => {
        if (bindingsByNode === undefined) {
          bindingsByNode = new Map();
          for (const binding of bindings) bindingsByNode.set(binding.node, [binding]);
          for (const occurrence of occurrences) bindingsByNode.set(occurrence.node, occurrence.bindings);
        }
        return bindingsByNode.get(variable) ?? [];
      },
      isComplete: this.input.isComplete ?? true,
      gaps: this.input.gaps ?? [],
      transforms: this.input.transforms ?? [],
      unknownTransforms: this.input.unknownTransforms ?? [],
      isReplaced: (call) => this.input.effects?.isReplaced(call) ?? false,
      isExamined: (node) => !analysis.unexamined.has(node),
    };
  }
}
