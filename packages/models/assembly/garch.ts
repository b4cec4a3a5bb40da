// The GARCH likelihood with its derivatives. `src/garch/javascript-kernel.ts` is the fallback, and gives the model and
// the names. Here the derivatives go in pairs, (O, A) and (B, G), and a backward pass saves the recursions of the
// variance's second derivatives: with λₜ the objective's total derivative in hₜ₊₁, the sum over periods of the slope in
// h times any derivative of h is the sum of λₜ times what period t adds to that derivative.

/** A period's record holds (1, ε²), (h, 2·[ε < 0]·ε²), (ε, 2·[ε < 0]·ε), 1/h and λ. */
const RECORD: usize = 64;
const RANGE: f64 = 1e100;

function addProduct(total: v128, left: v128, right: v128): v128 {
  return f64x2.add(total, f64x2.mul(left, right));
}

/** Fills the records but for λ, and stores the parts of the value. Variances are multiplied, to save a logarithm per period. */
function variances(series: usize, first: usize, end: usize, point: usize, sums: usize): void {
  const mu = load<f64>(point);
  const omega = load<f64>(point, 8);
  const alpha = load<f64>(point, 16);
  const beta = load<f64>(point, 24);
  const halfGamma = load<f64>(point, 32);
  let h = 1 + mu * mu;
  let total: f64 = 0;
  let product: f64 = 1;
  let scalings = 0;
  for (let at = first; at < end; at += RECORD, series += 8) {
    const residual = load<f64>(series) - mu;
    const fall = residual - abs(residual);
    const square = residual * residual;
    const precision = 1 / h;
    store<f64>(at, 1);
    store<f64>(at, square, 8);
    store<f64>(at, h, 16);
    store<f64>(at, fall * residual, 24);
    store<f64>(at, residual, 32);
    store<f64>(at, fall, 40);
    store<f64>(at, precision, 48);
    total += square * precision;
    product *= h;
    if (product < 1 / RANGE) {
      product *= RANGE;
      scalings--;
    } else if (product > RANGE) {
      product /= RANGE;
      scalings++;
    }
    h = beta * h + (omega + alpha * square + halfGamma * fall * residual);
  }
  store<f64>(sums, total);
  store<f64>(sums, product, 168);
  store<f64>(sums, f64(scalings), 176);
}

/** Fills in λ. Stores the gradient, and the parts of lMM, lMA and lMG that `hessian` leaves out. */
function gradient(first: usize, end: usize, point: usize, sums: usize): void {
  const beta = load<f64>(point, 24);
  let influence: f64 = 0;
  let lM: f64 = 0;
  let lMM: f64 = 0;
  let overFalls: f64 = 0;
  let byOA = f64x2.splat(0);
  let byBG = f64x2.splat(0);
  let linear = f64x2.splat(0);
  for (let at = end; at > first; ) {
    at -= RECORD;
    const residual = load<f64>(at, 32);
    const precision = load<f64>(at, 48);
    const scaled = residual * precision;
    const weight = f64x2.splat(influence);
    store<f64>(at, influence, 56);
    byOA = addProduct(byOA, weight, v128.load(at));
    byBG = addProduct(byBG, weight, v128.load(at, 16));
    linear = addProduct(linear, weight, v128.load(at, 32));
    lM -= scaled;
    lMM += precision;
    overFalls += influence * f64(residual < 0);
    influence = beta * influence + 0.5 * (precision - scaled * scaled);
  }
  const alpha = load<f64>(point, 16);
  const halfGamma = load<f64>(point, 32);
  const reaction = alpha * f64x2.extract_lane(linear, 0) + halfGamma * f64x2.extract_lane(linear, 1);
  store<f64>(sums, lM + 2 * (load<f64>(point) * influence - reaction), 8);
  v128.store(sums, byOA, 16);
  v128.store(sums, byBG, 32);
  store<f64>(
    sums,
    lMM + 2 * (influence + alpha * f64x2.extract_lane(byOA, 0) + 2 * halfGamma * overFalls),
    48,
  );
  v128.store(sums, f64x2(0, -2 * f64x2.extract_lane(linear, 0)), 56);
  v128.store(sums, f64x2(0, -2 * f64x2.extract_lane(linear, 1)), 72);
}

/** Completes the Hessian's upper triangle. */
function hessian(first: usize, end: usize, point: usize, sums: usize): void {
  let hM = 2 * load<f64>(point);
  let hOA = f64x2.splat(0);
  let hBG = f64x2.splat(0);
  let lMM = load<f64>(sums, 48);
  let mByOA = v128.load(sums, 56);
  let mByBG = v128.load(sums, 72);
  let oaSquared = f64x2.splat(0);
  let bgSquared = f64x2.splat(0);
  let oaByBG = f64x2.splat(0);
  let oaByGB = f64x2.splat(0);
  let mixed = f64x2.splat(0);
  let lMB: f64 = 0;
  for (let at = first; at < end; at += RECORD) {
    const residual = load<f64>(at, 32);
    const precision = load<f64>(at, 48);
    const cross = residual * precision * precision;
    const bend = precision * (residual * cross - 0.5 * precision);
    const viaM = bend * hM + cross;
    lMM += (viaM + cross) * hM;
    lMB += load<f64>(at, 56) * hM;
    mByOA = addProduct(mByOA, f64x2.splat(viaM), hOA);
    mByBG = addProduct(mByBG, f64x2.splat(viaM), hBG);
    const influence = v128.load64_zero(at, 56);
    const viaOA = f64x2.mul(f64x2.splat(bend), hOA);
    const viaBG = addProduct(influence, f64x2.splat(bend), hBG);
    oaSquared = addProduct(oaSquared, viaOA, hOA);
    bgSquared = addProduct(bgSquared, f64x2.add(viaBG, influence), hBG);
    oaByBG = addProduct(oaByBG, hOA, viaBG);
    oaByGB = addProduct(oaByGB, hOA, v128.shuffle<f64>(viaBG, viaBG, 1, 0));
    mixed = addProduct(mixed, v128.shuffle<f64>(viaOA, viaBG, 0, 2), v128.shuffle<f64>(hOA, hBG, 1, 3));
    const beta = v128.load64_splat(point, 24);
    hM =
      load<f64>(point, 24) * hM -
      2 * (load<f64>(point, 16) * residual + load<f64>(point, 32) * load<f64>(at, 40));
    hOA = addProduct(v128.load(at), beta, hOA);
    hBG = addProduct(v128.load(at, 16), beta, hBG);
  }
  store<f64>(sums, lMM, 48);
  v128.store(sums, mByOA, 56);
  v128.store(sums, f64x2.add(mByBG, f64x2(lMB, 0)), 72);
  v128.store(sums, v128.shuffle<f64>(oaSquared, mixed, 0, 2), 88); // lOO, lOA
  v128.store(sums, v128.shuffle<f64>(oaByBG, oaByGB, 0, 2), 104); // lOB, lOG
  v128.store(sums, v128.shuffle<f64>(oaSquared, oaByGB, 1, 3), 120); // lAA, lAB
  v128.store(sums, v128.shuffle<f64>(oaByBG, bgSquared, 1, 2), 136); // lAG, lBB
  v128.store(sums, v128.shuffle<f64>(mixed, bgSquared, 1, 3), 152); // lBG, lGG
}

/** Positions are in bytes. `records` is scratch. */
export function garchSums(periods: usize, series: usize, records: usize, point: usize, sums: usize): void {
  const end = records + periods * RECORD;
  variances(series, records, end, point, sums);
  gradient(records, end, point, sums);
  hessian(records, end, point, sums);
}
