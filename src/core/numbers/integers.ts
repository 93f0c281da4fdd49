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

const LEADING_BITS = 50;
const FITS_A_DOUBLE = 1n << BigInt(LEADING_BITS);

/** Lehmer's method: most steps of Euclid's algorithm need only the leading bits, held in doubles. */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  if (a < b) [a, b] = [b, a];
  let bits = b < FITS_A_DOUBLE ? 0 : bitLength(a);
  while (b >= FITS_A_DOUBLE) {
    const shift = BigInt(bits - LEADING_BITS);
    let x = Number(a >> shift);
    if (x < 2 ** (LEADING_BITS - 1)) {
      bits -= LEADING_BITS - (x === 0 ? 0 : Math.floor(Math.log2(x)) + 1) || 1;
      continue;
    }
    let y = Number(b >> shift);
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      const [nextR, nextS, nextY] = [p - quotient * r, q - quotient * s, x - quotient * y];
      p = r;
      q = s;
      x = y;
      r = nextR;
      s = nextS;
      y = nextY;
    }
    if (q === 0) [a, b] = [b, a % b];
    else [a, b] = [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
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
