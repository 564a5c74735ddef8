import { hasData, itemsOf, loadApplicationTable, loadTable, readData } from './table.js';

/** The item of the table `headers`, whose keys read as in `-include_lib`. */
export interface HeaderOutline {
  /** The macro that keeps it from being read twice. */
  readonly guard?: string;
  /** Each an attribute's name and a header's. */
  readonly includes: readonly (readonly [attribute: string, header: string])[];
}

/** A macro's name, or `!` and a name for one that must not be defined. */
type Condition = string;

export type Constant = readonly [name: string, value: string, condition?: Condition];
export type Field = readonly [name: string, initial?: string, type?: string];

export type Declaration = {
  /** A declaration comes after those of lower rank, whose records it may use. */
  readonly rank: number;
  readonly condition?: Condition;
} & (
  | { readonly record: string; readonly fields: readonly Field[] }
  | { readonly type: string; readonly definition: string }
);

function under(condition: Condition | undefined, text: string): string {
  if (condition === undefined) return text;
  const test = condition.startsWith('!') ? `-ifndef(${condition.slice(1)}).` : `-ifdef(${condition}).`;
  return `${test}\n${text}\n-endif.`;
}

function constantText([name, value, condition]: Constant): string {
  return under(condition, `-define(${name}, ${value}).`);
}

function fieldText([name, initial, type]: Field): string {
  return name + (initial ? ` = ${initial}` : '') + (type ? ` :: ${type}` : '');
}

function declarationText(declaration: Declaration): string {
  const text =
    'record' in declaration
      ? `-record(${declaration.record}, {${declaration.fields.map(fieldText).join(', ')}}).`
      : `-type ${declaration.type} :: ${declaration.definition}.`;
  return under(declaration.condition, text);
}

/** Our own text for what a header holds besides facts. */
export function ownMacros(application: string, name: string): string {
  const path = `macros/${application}/${name.replace(/^include\//, '')}`;
  return hasData(path) ? readData(path) : '';
}

/** The text that stands in for one of OTP's public headers, such as `include/file.hrl` of `kernel`. */
export function standInHeader(release: number, application: string, name: string): string | undefined {
  const [outline] = itemsOf(loadTable<HeaderOutline>('headers'), `${application}/${name}`, release) ?? [];
  if (!outline) return undefined;
  const constants = itemsOf(loadApplicationTable<Constant>('constants', application), name, release) ?? [];
  const declarations =
    itemsOf(loadApplicationTable<Declaration>('declarations', application), name, release) ?? [];
  const conditions = new Set(declarations.map(({ condition }) => condition));
  const guardsDeclaration = ([macro]: Constant): boolean => conditions.has(`!${macro}`);
  const { guard, includes } = outline;
  const body = [
    ...(guard === undefined ? [] : [constantText([guard, 'true'])]),
    ...includes.map(([attribute, header]) => `-${attribute}(${header}).`),
    ...constants.filter((constant) => !guardsDeclaration(constant)).map(constantText),
    ...declarations.sort((a, b) => a.rank - b.rank).map(declarationText),
    ...constants.filter(guardsDeclaration).map(constantText),
    ownMacros(application, name),
  ];
  return `${under(guard && `!${guard}`, body.join('\n'))}\n`;
}
