export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The remainder in 0..n-1, also of negative numbers. */
export function modulo(value: number, n: number): number {
  return ((value % n) + n) % n;
}

const FITS_A_DOUBLE = 2 ** 52;
/** How many leading bits are turned into a double at a time: within its range. */
const WINDOW_BITS = 1000;

/**
 * Lehmer's method: some fifteen steps of Euclid's algorithm at a time, on doubles, and then once on
 * the integers. Rounding can pick a wrong quotient, but any quotients keep the common divisors.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  let shift = 0n;
  while (b !== 0n) {
    let x = Number(shift === 0n ? a : a >> shift);
    let y = Number(shift === 0n ? b : b >> shift);
    if (shift === 0n && y < FITS_A_DOUBLE) return BigInt(smallGcd(y, Number(a % b)));
    if (x === Infinity || y === Infinity || (shift > 0n && x < 2 ** 100)) {
      if (a < b) [a, b] = [b, a];
      shift = BigInt(Math.max(bitLength(a) - WINDOW_BITS, 0));
      continue;
    }
    const noise = x * 2 ** -26;
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    while (y > noise && y <= x) {
      const quotient = Math.floor(x / y);
      const nextY = x - quotient * y;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      p = r;
      q = s;
      x = y;
      r = nextR;
      s = nextS;
      y = nextY;
    }
    // One step or none is a plain division, which also makes sure of progress.
    const nextA = p === 0 || q === 0 ? b : abs(BigInt(p) * a + BigInt(q) * b);
    b = p === 0 || q === 0 ? a % b : abs(BigInt(r) * a + BigInt(s) * b);
    a = nextA;
  }
  return a;
}

function smallGcd(a: number, b: number): number {
  return b === 0 ? a : smallGcd(b, a % b);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : a * (b / gcd(a, b));
}

/** The square root, rounded down. */
export function squareRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
