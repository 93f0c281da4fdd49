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

const LEADING_BITS = 52;
const FITS_A_DOUBLE = 1n << BigInt(LEADING_BITS);

/** Of a whole number in a double; it may come out one too high. */
const roughBitLength = (value: number): number =>
  value < 1 ? 0 : Math.floor(Math.log2(value)) + 1;

/** Lehmer's method: most steps of Euclid's algorithm need only the leading bits, held in doubles. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a < b) return gcd(b, a);
  // An upper bound on the length of `a`, kept up without measuring it again.
  let bits = b < FITS_A_DOUBLE ? 0 : bitLength(a);
  while (b >= FITS_A_DOUBLE) {
    const dropped = bits - LEADING_BITS;
    const shift = BigInt(dropped);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    // Jebelean's condition for a quotient of the leading bits to be the true one.
    while (y > 0) {
      const quotient = Math.floor(x / y);
      const nextY = x - quotient * y;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      if (nextY < Math.abs(nextS) || y - nextY < Math.abs(nextS - s)) break;
      p = r;
      q = s;
      x = y;
      r = nextR;
      s = nextS;
      y = nextY;
    }
    const nextA = q === 0 ? b : BigInt(p) * a + BigInt(q) * b;
    // Any such matrix keeps the divisors, so a sign that comes out wrong is harmless.
    b = q === 0 ? a % b : abs(BigInt(r) * a + BigInt(s) * b);
    a = abs(nextA);
    if (a < b) return gcd(b, a);
    bits = q === 0 ? bitLength(a) : dropped + roughBitLength(x + Math.abs(q));
  }
  return b === 0n ? a : BigInt(smallGcd(Number(b), Number(a % b)));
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
