/** Builds ASCII text in a growing buffer, making no string on the way. */
export class ByteWriter {
  #bytes = new Uint8Array(1 << 16);
  #length = 0;

  /** Call before each row, with a bound on its length. */
  reserve(length: number): void {
    if (this.#length + length <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#length + length));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  text(text: string): this {
    const bytes = this.#bytes;
    let at = this.#length;
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.#length = at;
    return this;
  }

  /** A safe integer that is not negative. */
  number(value: number): this {
    if (value > 0x7fffffff) return this.text(`${value}`);
    const bytes = this.#bytes;
    let end = this.#length + 1;
    for (let bound = 10; bound <= value; bound *= 10) end++;
    for (let at = end - 1, rest = value | 0; at >= this.#length; at--, rest = (rest / 10) | 0) {
      bytes[at] = 48 + (rest % 10);
    }
    this.#length = end;
    return this;
  }

  /** A copy of what was written since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return written;
  }
}
