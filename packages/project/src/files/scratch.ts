/** Memory to read one file after another into. Mapping fresh memory for each costs more than reading it. */
export class Scratch {
  private bytes = Buffer.alloc(0);

  take(size: number): Uint8Array {
    if (size > this.bytes.length) this.bytes = Buffer.allocUnsafeSlow(Math.max(size, 2 * this.bytes.length));
    return this.bytes.subarray(0, size);
  }
}
