import { createRequire } from 'node:module';
import type { NameArity } from '@erlint/otp';
import { ByteReader, DamagedBeam } from './byte-reader.js';
import { readOperand } from './operands.js';

const MAX_UNPACKED_SIZE = 2 ** 28;

export interface BeamFunction extends NameArity {
  readonly label: number;
}

/** The tables of a compiled module. A damaged file makes any of them throw. */
export class BeamFile {
  private readonly chunks = new Map<string, Buffer>();
  /** Numbered from 1, the first being the module's name. */
  readonly atoms: readonly string[];

  constructor(bytes: Uint8Array) {
    const isCompressed = bytes[0] === 0x1f;
    const reader = new ByteReader(isCompressed ? unzip(bytes) : bytes);
    const [form, , kind] = [reader.text(4), reader.uint32(), reader.text(4)];
    if (form !== 'FOR1' || kind !== 'BEAM') throw new DamagedBeam();
    while (!reader.isAtEnd) {
      const [name, size] = [reader.text(4), reader.uint32()];
      this.chunks.set(name, reader.bytes(size));
      reader.bytes(-size & 3);
    }
    this.atoms = ['', ...this.readAtoms()];
  }

  exports(): BeamFunction[] {
    const reader = this.chunk('ExpT');
    return reader.times(reader.uint32(), () => ({
      name: this.atoms[reader.uint32()] ?? '',
      arity: reader.uint32(),
      label: reader.uint32(),
    }));
  }

  code(): Buffer {
    return this.chunk('Code').rest();
  }

  /** What the compiler noted of its run, in the external term format. */
  compileInfo(): Buffer {
    return this.chunk('CInf').rest();
  }

  /** Each in the external term format. */
  literals(): Buffer[] {
    const chunk = this.chunk('LitT');
    // OTP 28 stopped compressing them, and says so with a size of zero.
    const reader = chunk.uint32() === 0 ? chunk : new ByteReader(unzip(chunk.rest()));
    return reader.times(reader.uint32(), () => reader.bytes(reader.uint32()));
  }

  private readAtoms(): string[] {
    const reader = this.chunk('AtU8');
    const count = reader.uint32() | 0;
    // From OTP 28, a negative count means that lengths are encoded as operands are.
    const length = (): number => (count < 0 ? readOperand(reader).value : reader.uint8());
    return reader.times(Math.abs(count), () => reader.text(length()));
  }

  private chunk(name: string): ByteReader {
    const bytes = this.chunks.get(name);
    if (bytes === undefined) throw new DamagedBeam();
    return new ByteReader(bytes);
  }
}

/** What `read` makes of a beam, or nothing if the file is damaged. */
export function readBeam<T>(bytes: Uint8Array, read: (beam: BeamFile) => T): T | undefined {
  try {
    return read(new BeamFile(bytes));
  } catch (error) {
    if (error instanceof DamagedBeam) return undefined;
    throw error;
  }
}

function unzip(bytes: Uint8Array): Uint8Array {
  // Loaded here because few runs read a beam. `require` is untyped.
  const zlib = createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  try {
    return zlib.unzipSync(bytes, { maxOutputLength: MAX_UNPACKED_SIZE });
  } catch {
    throw new DamagedBeam();
  }
}
