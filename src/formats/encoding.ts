const SAMPLE_BYTES = 4096;

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, digits show the order: one byte of each is 0.
  const zerosAt = (parity: number): number =>
    bytes.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) <= bytes.length / 8) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

/** Where the last UTF-8 character begins, if it may lack bytes. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && bytes[bytes.length - back] >= 0x80; back++) {
    if (bytes[bytes.length - back] >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/**
 * UTF-8, UTF-16 or Windows-1252, piece by piece. Numbers read alike in the last and in any other
 * Western code page. A long file may be plain ASCII for long, so the first fault decides.
 */
class Decoder {
  #decoder?: InstanceType<typeof TextDecoder>;
  #held: Uint8Array = new Uint8Array(0);

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.#held.length > 0) {
      bytes = new Uint8Array(this.#held.length + chunk.length);
      bytes.set(this.#held);
      bytes.set(chunk, this.#held.length);
    }
    if (!this.#decoder && bytes.length < 8 && !isLast) {
      this.#held = bytes;
      return "";
    }
    const order = this.#decoder ? undefined : utf16Order(bytes.subarray(0, SAMPLE_BYTES));
    this.#decoder ??= new TextDecoder(order ?? "utf-8", { fatal: !order });
    const isUtf8 = this.#decoder.encoding === "utf-8";
    const length = isUtf8 && !isLast ? wholeLength(bytes) : bytes.length;
    this.#held = bytes.slice(length);
    try {
      // Unless it streams, Node may read Windows-1252 as Latin-1.
      return this.#decoder.decode(bytes.subarray(0, length), { stream: !isUtf8 });
    } catch {
      this.#decoder = new TextDecoder("windows-1252");
      return this.#decoder.decode(bytes.subarray(0, length), { stream: true });
    }
  }
}

export function decodeFile(bytes: Uint8Array): string {
  return new Decoder().decode(bytes, true);
}

export async function* decodeChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new Decoder();
  for await (const chunk of chunks) yield decoder.decode(chunk, false);
  yield decoder.decode(new Uint8Array(0), true);
}
