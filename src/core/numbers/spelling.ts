import { badInput, quote } from "../errors.js";
import { enforce, LIMITS } from "../limits.js";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?\d+)\s*\/\s*(\d+)$/;

/** Undoes what word processors and East Asian keyboards make of a number's characters. */
export function inAscii(text: string): string {
  return text
    .replace(/[−–]/g, "-")
    .replace(/⁄/g, "/")
    .replace(/[！-～]+/g, (wide) => wide.normalize("NFKC"));
}

function plain(text: string): string {
  enforce(LIMITS.numberLength, text.length);
  return inAscii(text.trim());
}

/** The numerator and positive denominator that a decimal or a fraction spells. */
export function readFraction(text: string): [bigint, bigint] {
  const spelling = plain(text);
  const decimal = DECIMAL.exec(spelling);
  if (decimal) {
    const [, sign, whole, places = "", exponent = "0"] = decimal;
    enforce(LIMITS.exponent, Math.abs(Number(exponent)));
    const digits = BigInt(sign + whole + places);
    const power = Number(exponent) - places.length;
    return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
  }
  const fraction = FRACTION.exec(spelling);
  if (!fraction) throw badInput(`${quote(text)} is not a number. Write 3/8, 0.375 or 3.75e-1.`);
  if (BigInt(fraction[2]) === 0n) throw badInput(`${quote(text)} divides by zero.`);
  return [BigInt(fraction[1]), BigInt(fraction[2])];
}

export function readInteger(text: string): bigint {
  const spelling = plain(text);
  if (!/^[+-]?\d+$/.test(spelling)) {
    throw badInput(`${quote(text)} is not an integer. Write decimal digits only.`);
  }
  return BigInt(spelling);
}
