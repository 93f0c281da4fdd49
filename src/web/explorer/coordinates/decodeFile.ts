function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, digits show the order: one byte of each is 0.
  const zerosAt = (parity: number): number =>
    bytes.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) < bytes.length / 8) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

/** UTF-8, UTF-16 or Windows-1252. Numbers read alike in the last and in any other Western code page. */
export function decodeFile(bytes: Uint8Array): string {
  try {
    const encoding = utf16Order(bytes) ?? "utf-8";
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
