import { UniformRandom } from "./uniform-random.ts";

const BITS = 32;
const CANDIDATES = 32;
const JUDGED_DIGITS = 4;
const JUDGED_POINTS = 2 ** 20;

interface Dimension {
  readonly numbers: Int32Array;
  /** For each set of leading digits, the bits of a point's number on which their parity depends. */
  readonly parities: Int32Array;
}

const degreeOf = (polynomial: number): number => 31 - Math.clz32(polynomial);

/** Over GF(2), with a bit for each coefficient: whether the powers of x run through every non-zero remainder. */
function isPrimitive(polynomial: number): boolean {
  const top = 1 << degreeOf(polynomial);
  let order = 0;
  let power = 1;
  do {
    power <<= 1;
    if (power & top) power ^= polynomial;
    order++;
  } while (power !== 1);
  return order === top - 1;
}

/** Sobol's direction numbers, each with its leading binary digit in the lowest bit. The initial ones are random odd mₖ < 2ᵏ. */
function candidateOf(polynomial: number, random: UniformRandom): Dimension {
  const degree = degreeOf(polynomial);
  const numbers = new Int32Array(BITS);
  for (let k = 0; k < degree; k++) numbers[k] = (1 << k) | random.integer(1 << k);
  for (let k = degree; k < BITS; k++) {
    numbers[k] = numbers[k - degree] << degree;
    for (let lag = 1; lag <= degree; lag++)
      if ((polynomial >> (degree - lag)) & 1) numbers[k] ^= numbers[k - lag];
  }
  return dimensionOf(numbers);
}

function dimensionOf(numbers: Int32Array): Dimension {
  const parities = new Int32Array(1 << JUDGED_DIGITS);
  for (let digits = 1; digits < parities.length; digits++) {
    const last = degreeOf(digits);
    const row = numbers.reduce((bits, number, k) => bits | (((number >> last) & 1) << k), 0);
    parities[digits] = parities[digits ^ (1 << last)] ^ row;
  }
  return { numbers, parities };
}

/** For how many points some leading digits of one dimension foretell some of the other's. Earlier digits count more. */
function dependence(first: Dimension, second: Dimension): number {
  let total = 0;
  for (let i = 1; i < first.parities.length; i++) {
    for (let j = 1; j < second.parities.length; j++) {
      const difference = (first.parities[i] ^ second.parities[j]) | JUDGED_POINTS;
      total += (difference & -difference) / (1 << (2 * (degreeOf(i) + degreeOf(j))));
    }
  }
  return total;
}

const known: Dimension[] = [];
let lastPolynomial = 1;

/**
 * Dimension 0 is van der Corput's sequence. The others take the primitive polynomials in their order, each with the
 * candidate that depends least on the dimensions before it. Changing this changes what every seed gives.
 */
function directionNumbers(dimension: number): Int32Array {
  if (known.length === 0) known.push(dimensionOf(Int32Array.from({ length: BITS }, (_, k) => 1 << k)));
  while (known.length <= dimension) {
    lastPolynomial += 2;
    if (!isPrimitive(lastPolynomial)) continue;
    const random = new UniformRandom(lastPolynomial);
    const candidates = Array.from({ length: CANDIDATES }, () => candidateOf(lastPolynomial, random));
    const costs = candidates.map((one) => known.reduce((total, other) => total + dependence(one, other), 0));
    known.push(candidates[costs.indexOf(Math.min(...costs))]);
  }
  return known[dimension].numbers;
}

function reversed(word: number): number {
  let x = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  x = ((x >>> 2) & 0x33333333) | ((x & 0x33333333) << 2);
  x = ((x >>> 4) & 0x0f0f0f0f) | ((x & 0x0f0f0f0f) << 4);
  x = ((x >>> 8) & 0x00ff00ff) | ((x & 0x00ff00ff) << 8);
  return ((x >>> 16) | (x << 16)) >>> 0;
}

/**
 * One coordinate of the Sobol points 0 to 2³² − 1, in (0, 1). A hash flips each digit by the digits before it, as in Owen's
 * scrambling. So each point is uniform, and independent of its other coordinates if they have another `random`, while
 * the first 2ᵐ points still fall one into each interval of length 2⁻ᵐ.
 * @internal
 */
export function sobolCoordinate(dimension: number, random: UniformRandom): (point: number) => number {
  const numbers = directionNumbers(dimension);
  const keys = Int32Array.from({ length: 8 }, () => random.integer(2 ** BITS));
  return (point) => {
    let digits = 0;
    for (let rest = point | 0, k = 0; rest !== 0; rest >>>= 1, k++) digits ^= numbers[k] & -(rest & 1);
    // Sums, and products with an even number, carry only into higher bits, which are the later digits.
    for (let k = 0; k < keys.length; k += 2) {
      digits = (digits + keys[k]) | 0;
      digits ^= Math.imul(digits, keys[k + 1] << 1);
    }
    return (reversed(digits) + 0.5) / 2 ** BITS;
  };
}
