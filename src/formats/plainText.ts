import { inAscii } from "../core/numbers/spelling.js";

/** Undoes what word processors, keyboards and operating systems add to text. Lines keep their numbers. */
export function plainText(raw: string): string {
  return (
    inAscii(raw)
      .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
      // eslint-disable-next-line no-control-regex -- DOS ends a file with control-Z
      .replace(/[\ufeff\u200b\u200e\u200f\u2060\u001a]/g, "")
      .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
      .replace(/[“”„]/g, '"')
      // A Markdown fence.
      .replace(/^ {0,3}(?:```|~~~)[\w+#-]* *$/gm, "")
  );
}
