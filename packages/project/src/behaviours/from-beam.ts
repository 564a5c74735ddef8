import { behaviourFrom, type Answer, type BehaviourInfo } from '@erlint/core';
import { atom, list } from '@erlint/syntax';
import { readBeam, type BeamFile } from '../beam/beam-file.js';
import { ByteReader } from '../beam/byte-reader.js';
import { decodeTerm } from '../beam/external-term.js';
import { operandBytes, readOperand, type Operand } from '../beam/operands.js';

const LABEL = 1;
const FUNC_INFO = 2;

/** By opcode, the instructions that a function which only picks a constant is made of, and their operand counts. */
const INSTRUCTIONS = new Map<number, readonly [name: string, operands: number]>([
  [LABEL, ['label', 1]],
  [19, ['return', 0]],
  [43, ['is_eq_exact', 3]],
  [59, ['select_val', 3]],
  [64, ['move', 2]],
  [74, ['case_end', 1]],
  [153, ['line', 1]],
  [183, ['line', 2]],
]);

interface Instruction {
  readonly name: string;
  readonly operands: readonly Operand[];
}

export function behaviourInBeam(bytes: Uint8Array): BehaviourInfo {
  const info = readBeam(bytes, (beam) => {
    if (!beam.exports().some(({ name, arity }) => name === 'behaviour_info' && arity === 1)) return undefined;
    const code = codeOfBehaviourInfo(beam);
    return behaviourFrom((question) => run(beam, code, question));
  });
  // The compiler cannot load a damaged beam either.
  return info ?? { status: 'missing' };
}

/** Finds the function by its header, as decoding the code before it would take the whole instruction set. */
function codeOfBehaviourInfo(beam: BeamFile): Instruction[] {
  const header = Buffer.from([
    FUNC_INFO,
    ...operandBytes('atom', 1),
    ...operandBytes('atom', beam.atoms.indexOf('behaviour_info')),
    ...operandBytes('number', 1),
  ]);
  const start = beam.code().indexOf(Buffer.from([...header, LABEL]));
  if (start < 0) return [];

  const reader = new ByteReader(beam.code().subarray(start + header.length));
  const code: Instruction[] = [];
  for (let known = INSTRUCTIONS.get(reader.uint8()); known; known = INSTRUCTIONS.get(reader.uint8())) {
    code.push({ name: known[0], operands: reader.times(known[1], () => readOperand(reader)) });
  }
  return code;
}

function run(beam: BeamFile, code: readonly Instruction[], question: string): Answer {
  const entry = code[0]?.operands[0]?.value ?? 0;
  const isQuestion = (operand?: Operand): boolean =>
    operand?.kind === 'atom' && beam.atoms[operand.value] === question;
  let result: Answer = atom(question);
  /** The label being jumped to. Such code jumps only forwards, or back to the header when no clause matches. */
  let target: number | undefined;

  for (const { name, operands } of code) {
    const [first, second, third] = operands;
    if (target !== undefined) {
      if (name === 'label' && first?.value === target) target = undefined;
    } else if (name === 'return') return result;
    else if (name === 'case_end') return 'raises';
    else if (name === 'move' && first) result = valueOf(beam, first);
    else if (name === 'is_eq_exact' && !isQuestion(third)) target = first?.value;
    else if (name === 'select_val') {
      const choices = third?.items ?? [];
      const chosen = choices.findIndex(isQuestion);
      target = (chosen < 0 ? second : choices[chosen + 1])?.value;
    }
  }
  return target === entry - 1 ? 'raises' : 'unknown';
}

function valueOf(beam: BeamFile, { kind, value }: Operand): Answer {
  if (kind === 'atom') return value === 0 ? list([]) : atom(beam.atoms[value] ?? '');
  if (kind === 'x' || kind === 'y') return 'unknown';
  const literal = kind === 'literal' ? beam.literals()[value] : undefined;
  return (literal && decodeTerm(literal)) ?? 'other';
}
