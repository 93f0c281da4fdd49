// Fixed point rather than Math.cos, which gives 6e-17 for a right angle and differs between engines.
const BITS = 160n;
const ONE = 1n << BITS;
const NOISE_BITS = 32n;

function arctanOfInverse(x: bigint): bigint {
  let sum = 0n;
  for (let power = ONE / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
  return sum;
}

function cosineAndSine(angle: bigint): [bigint, bigint] {
  let [cosine, sine] = [0n, 0n];
  let [real, imaginary] = [ONE, 0n];
  for (let k = 1n; real !== 0n || imaginary !== 0n; k++) {
    cosine += real;
    sine += imaginary;
    [real, imaginary] = [(-imaginary * angle) / (k * ONE), (real * angle) / (k * ONE)];
  }
  return [cosine, sine];
}

function toDouble(value: bigint): number {
  return Number(value / (1n << NOISE_BITS)) / Number(ONE >> NOISE_BITS);
}

/** The n-th roots of unity, each coordinate rounded to the nearest double. */
export function rootsOfUnity(n: number): [number, number][] {
  const pi = 16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n);
  const [cosine, sine] = cosineAndSine((2n * pi) / BigInt(n));
  const roots: [number, number][] = [];
  for (let [x, y] = [ONE, 0n]; roots.length < n;) {
    roots.push([toDouble(x), toDouble(y)]);
    [x, y] = [(x * cosine - y * sine) >> BITS, (x * sine + y * cosine) >> BITS];
  }
  return roots;
}
