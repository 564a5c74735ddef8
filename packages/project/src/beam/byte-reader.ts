export class DamagedBeam extends Error {}

/** Reads big-endian fields in turn. */
export class ByteReader {
  private readonly buffer: Buffer;
  private offset = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.offset >= this.buffer.length;
  }

  bytes(count: number): Buffer {
    if (this.offset + count > this.buffer.length) throw new DamagedBeam();
    return this.buffer.subarray(this.offset, (this.offset += count));
  }

  rest(): Buffer {
    return this.bytes(this.buffer.length - this.offset);
  }

  uint8(): number {
    return this.bytes(1).readUInt8();
  }

  uint16(): number {
    return this.bytes(2).readUInt16BE();
  }

  uint32(): number {
    return this.bytes(4).readUInt32BE();
  }

  text(length: number, encoding: 'utf8' | 'latin1' = 'utf8'): string {
    return this.bytes(length).toString(encoding);
  }

  /** Every item takes at least a byte, which bounds a count that is nonsense. */
  times<T>(count: number, read: () => T): T[] {
    if (count > this.buffer.length) throw new DamagedBeam();
    return Array.from({ length: count }, read);
  }
}
