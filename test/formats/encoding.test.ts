import { expect, it } from "vitest";
import { decodeChunks, decodeFile } from "../../src/formats/encoding.js";

const TEXT = "name,x,y\nplain,1,2\nÉlan €,3,4\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", utf16(`\ufeff${TEXT}`)],
  ["UTF-16, big-endian and unmarked", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
])("decodes %s, in pieces of any size", async (_name, bytes) => {
  expect(decodeFile(bytes)).toBe(TEXT);
  for (let size = 1; size < 9; size++) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(size * at, size * (at + 1)),
    );
    let text = "";
    for await (const piece of decodeChunks(chunks)) text += piece;
    expect(text).toBe(TEXT);
  }
});
