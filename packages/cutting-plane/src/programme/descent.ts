import { checkPairs, type StopReason } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { checkCut, LEAST_GAP } from "../proof/certificate.ts";
import { type Bound, boundOf } from "./bound.ts";
import { Columns, type Row, SIZE } from "./columns.ts";
import { BackendMaster } from "./masters/backend-master.ts";
import type { ProgrammeMaster, Proposal, Request, Setting } from "./masters/master.ts";
import { Metric } from "./masters/metric.ts";
import { ProximalMaster } from "./masters/proximal-master.ts";
import { CutModel } from "./models/cut-model.ts";
import type { Evaluation, RiskModel } from "./models/risk-model.ts";
import { shortfallModel } from "./models/shortfall-model.ts";
import { exposureAt, type Programme } from "./programme.ts";
import { ASSUMED_GROWTH, grossOf, type Iterate, Valuation } from "./valuation.ts";
import { WorkingSet } from "./working-set.ts";

/** Weights whose gross exposure passes this, with the risk still falling, have no optimum. */
const UNBOUNDED = 1e6;
/** How far a point may overstep a constraint, in weight. */
const SLACK = 3e-10;
/** The search has stalled after so many trials that the master, at its boldest, promised nothing for. */
const MOST_IDLE = 25;
/** The limits are checked at each evaluation, so the master is solved at most this often without one. */
const MOST_UNEVALUATED = 50;

/** What changes from one solve of a programme to the next. @internal */
export interface Variation {
  readonly tolerance: number;
  /**
   * Where the size is fixed: the further constraint gains·w ≥ min, and allowed weights that meet it. The gains are the
   * same in every solve.
   */
  readonly floor?: { readonly gains: Float64Array; readonly min: number; readonly met: Float64Array };
  /** The λ of a penalised programme. */
  readonly penalty?: number;
}

/** The best positions found, in any size, and what is proven about them. @internal */
export interface Optimum extends Evaluation {
  /** They are the weights times this. It is 0 where only ever more leverage approaches the optimum. */
  readonly size: number;
  readonly objective: number;
  readonly lowerBound: number;
  readonly gap: number;
  /** The blend of subgradients in the proof, and the scenario weights behind it. */
  readonly proof?: Pick<Bound["blend"], "slope" | "stress">;
  /** The rate at which the lower bound rises with the variation's floor. */
  readonly price: number;
  /** Present if the proof covers only positions up to this many times as large. */
  readonly assumedGrowth?: number;
  readonly stop?: { readonly reason: StopReason; readonly detail?: string };
}

/** Positions with no risk, which leave a ratio without an optimum, or a direction in which the risk falls for ever. @internal */
export type NoOptimum = { readonly riskless: Float64Array } | { readonly unbounded: Float64Array };

/**
 * Solves a programme by a bundle method: cutting planes whose trial points stay near the best so far. It keeps its cuts,
 * so that a variation of the programme costs a fraction of the first solve.
 * @internal
 */
export class Descent {
  /** The evaluations of the risk so far. */
  iterations = 0;
  readonly #programme: Programme;
  readonly #setting: Setting;
  readonly #valuation: Valuation;
  readonly #constraints: readonly Row[];
  readonly #model: RiskModel;
  readonly #metric: Metric;
  readonly #master: ProgrammeMaster;
  readonly #working: WorkingSet;
  #centre: Iterate;
  #floor: Row | undefined;
  /** The answer before the last, under a lower floor. */
  #previous: Iterate | undefined;

  constructor(programme: Programme) {
    const { oracle, allowed, exposures, penalised = false, start, solver } = programme;
    const columns = new Columns(allowed);
    // One exposure is held fixed by a constraint, which leaves the risk itself to be minimised.
    const [only] = exposures.length === 1 && !penalised ? exposures : [];
    const logarithms = only ? [] : exposures;
    this.#programme = programme;
    this.#setting = { columns, logarithms, fixedSize: penalised || exposures.length === 0 };
    this.#valuation = new Valuation(programme, this.#setting);
    const loadings =
      only && ("asset" in only ? start.map((_, i) => (i === only.asset ? only.sign : 0)) : only.loadings);
    const fixed = loadings?.map((value) => value / dot(loadings, start));
    this.#constraints = [
      ...columns.constraints(),
      ...(fixed ? [{ ...columns.rowOf(fixed), bound: 1, equality: true }] : []),
    ];
    this.#model = shortfallModel(programme, columns) ?? new CutModel(oracle, columns);
    const spread = Math.max(this.#valuation.standAlone(start), this.#valuation.leastRisk) || 1;
    this.#metric = new Metric(programme, columns, this.#valuation.scales, spread, this.#model.exact);
    this.#master = solver
      ? new BackendMaster(solver, this.#setting)
      : new ProximalMaster(this.#setting, this.#metric, this.#model.exact);
    this.#working = new WorkingSet(
      columns,
      logarithms.some((exposure) => "asset" in exposure),
    );
    const point = columns.pointAt(start);
    this.#working.cover(point);
    const first = this.#evaluate(point, undefined);
    this.#valuation.unit = logarithms.length > 0 && first.risk > 0 ? first.risk : spread;
    this.#centre = this.#valuation.valued(first);
  }

  solve({ tolerance, floor, penalty }: Variation): Optimum | NoOptimum {
    const added = floor ? [this.#floorRow(floor)] : [];
    const constraints = [...this.#constraints, ...added];
    this.#valuation.unit = penalty ?? this.#valuation.unit;
    this.#centre = this.#valuation.valued(this.#centre);
    this.#master.restart();
    if (floor) this.#approach(floor);
    let best: Bound | undefined;
    let moved = false;
    let idleTrials = 0;
    let unevaluated = 0;
    let lastPromise = Number.NaN;
    let progress = {
      iteration: this.iterations,
      gap: Number.POSITIVE_INFINITY,
      value: Number.POSITIVE_INFINITY,
    };
    const finish = (stop?: Optimum["stop"]): Optimum => this.#optimum(best, added, tolerance, stop);
    for (;;) {
      const ending = this.#noOptimum();
      if (ending) return ending;
      const centre = this.#centre;
      const scale = this.#valuation.gapScale(centre);
      const working = this.#working.members;
      checkPairs("This objective", working.length);
      const accuracy = 0.01 * Math.max(tolerance, Math.min(0.01, this.#valuation.gap(centre, best)));
      const request: Request = {
        working,
        constraints,
        risks: this.#model.rows,
        unit: this.#valuation.unit,
        centre,
        accuracy,
      };
      const proposal = this.#master.solve(request);
      const lost =
        centre.value === Number.POSITIVE_INFINITY && this.iterations > progress.iteration + MOST_IDLE;
      if ("failure" in proposal || lost) {
        if (floor && centre.value === Number.POSITIVE_INFINITY)
          this.#centre = this.#valuation.valued(
            this.#evaluate(this.#setting.columns.pointAt(floor.met), undefined),
          );
        return finish({ reason: "stalled", detail: "failure" in proposal ? proposal.failure : undefined });
      }
      const blend = this.#model.blend(proposal.multipliers, working.length);
      const bound = blend && boundOf(this.#setting, request, proposal, blend, this.#programme.allowed.gross);
      if (this.#valuation.gap(centre, bound) < this.#valuation.gap(centre, best)) best = bound;
      const gap = this.#valuation.gap(centre, best);
      if (gap <= tolerance) {
        this.#report(best);
        return finish();
      }

      const { share, promise } = this.#stepTowards(proposal);
      // A cut that the master took for a rounding error leaves its promise as it was.
      const idle =
        promise < 0.05 * tolerance * scale || (Math.abs(promise / lastPromise - 1) < 1e-3 && promise < 1e-8);
      lastPromise = idle ? Number.NaN : promise;
      const variance = (column: number): number => this.#metric.variance(column);
      const resting = moved ? [centre.point, proposal.point] : undefined;
      const grown =
        bound &&
        this.#working.price(
          bound.reducedCosts,
          variance,
          idle || this.#model.exact ? 0 : 0.01 * Math.min(1, promise),
          resting,
        );
      if (grown) moved = false;
      if (idle && unevaluated++ < MOST_UNEVALUATED && (grown || this.#master.loosen())) continue;
      unevaluated = 0;
      if (centre.value < Number.POSITIVE_INFINITY) {
        const reason = this.#report(best);
        if (reason) return finish({ reason });
        if (gap < 0.9 * progress.gap || centre.value < progress.value - 1e-3 * Math.min(gap, 1e-3) * scale)
          progress = { iteration: this.iterations, gap, value: centre.value };
        idleTrials = idle && progress.iteration < this.iterations ? idleTrials + 1 : 0;
        if (idleTrials > MOST_IDLE || this.iterations - progress.iteration > 200 + 20 * working.length)
          return finish({ reason: "stalled" });
      }
      moved = this.#try(proposal, share, promise, idle, constraints) || moved;
    }
  }

  dispose(): void {
    this.#master.dispose();
  }

  #floorRow({ gains, min }: NonNullable<Variation["floor"]>): Row {
    const replaces = this.#floor;
    this.#floor = {
      ...(replaces ?? this.#setting.columns.rowOf(gains.map((gain) => -gain))),
      bound: -min,
      replaces,
    };
    return this.#floor;
  }

  /** A centre below the floor serves only to start from. The line through the last two answers gives a nearer one. */
  #approach({ gains, min, met }: NonNullable<Variation["floor"]>): void {
    const [previous, latest] = [this.#previous, this.#centre];
    const reached = dot(gains, latest.positions);
    this.#previous = latest;
    if (reached >= min) return;
    this.#working.cover(this.#setting.columns.pointAt(met));
    const ahead = previous ? (min - reached) / (reached - dot(gains, previous.positions)) : 0;
    const point =
      previous &&
      ahead > 0 &&
      ahead < 2 &&
      latest.point.map((value, c) => value + ahead * (value - previous.point[c]));
    if (point) this.#working.cover(point);
    this.#centre = { ...(point ? this.#evaluate(point, latest) : latest), value: Number.POSITIVE_INFINITY };
  }

  #evaluate(point: Float64Array, other: Evaluation | undefined): Omit<Iterate, "value"> {
    const positions = this.#setting.columns.positionsAt(point);
    const slope = new Float64Array(positions.length);
    const risk = this.#programme.oracle.evaluate(positions, slope);
    this.iterations++;
    checkCut(
      { point: positions, slope },
      risk,
      other && { ...other, point: other.positions },
      this.#valuation.scales,
      other?.risk,
    );
    const threshold = this.#model.learn({ positions, risk, slope });
    const exposures = Float64Array.from(this.#setting.logarithms, (exposure) =>
      exposureAt(exposure, positions),
    );
    return { point, positions, risk, slope, threshold, exposures };
  }

  /** How far to go towards the master's point, and the fall that the model promises there under the true logarithms. */
  #stepTowards({ point, risk, share: most }: Proposal): { share: number; promise: number } {
    const centre = this.#centre;
    if (centre.value === Number.POSITIVE_INFINITY) return { share: 1, promise: centre.value };
    const { columns, logarithms } = this.#setting;
    const positions = columns.positionsAt(point);
    const growth = logarithms.map((exposure, j) => exposureAt(exposure, positions) / centre.exposures[j] - 1);
    const fall = (share: number): number =>
      logarithms.reduce(
        (total, { budget }, j) => total + budget * Math.log1p(Math.max(-1, share * growth[j])),
        (share * (centre.risk - risk)) / this.#valuation.unit,
      );
    let share = most;
    while (
      share > 1e-12 &&
      logarithms.length > 0 &&
      !(fall(share) >= fall(share / 2) - LEAST_GAP && growth.every((rate) => share * rate > -0.95))
    )
      share /= 2;
    return { share, promise: fall(share) };
  }

  /** Evaluates a trial point, and moves there if it is no worse. Returns whether it was better. */
  #try(
    proposal: Proposal,
    share: number,
    promise: number,
    idle: boolean,
    constraints: readonly Row[],
  ): boolean {
    const centre = this.#centre;
    const point =
      share === 1 ? proposal.point : centre.point.map((from, c) => from + share * (proposal.point[c] - from));
    const evaluated = this.#evaluate(point, centre);
    const trial = this.#valuation.valued(evaluated);
    // No master's word is taken for it that a point is allowed. Its cut holds all the same.
    if (!constraints.every((row) => this.#setting.columns.meets(row, point, SLACK))) return false;
    const fall = centre.value - trial.value;
    // Along a flat direction, as between duplicates, the centre must not drift to ever more leverage.
    const drifts = grossOf(trial.positions) > 1.5 * grossOf(centre.positions);
    if (
      fall >= (drifts ? 1e-12 : -LEAST_GAP) * this.#valuation.gapScale(centre) ||
      this.#valuation.isRiskless(trial)
    )
      this.#centre = trial;
    if (idle || promise === Number.POSITIVE_INFINITY) return false;
    const cutError = (centre.risk - dot(trial.slope, centre.positions)) / this.#valuation.unit;
    const rise = this.#setting.logarithms.reduce(
      (total, { budget }, j) => total - budget * (1 - centre.exposures[j] / evaluated.exposures[j]),
      cutError + (evaluated.risk - centre.risk) / this.#valuation.unit,
    );
    this.#master.learn({ ratio: fall / promise, cutError: cutError / promise, falling: rise < 0 });
    return fall > 0;
  }

  #noOptimum(): NoOptimum | undefined {
    const { positions } = this.#centre;
    if (this.#valuation.isRiskless(this.#centre)) return { riskless: positions };
    if (!this.#setting.fixedSize || grossOf(positions) < UNBOUNDED) return undefined;
    return { unbounded: positions.map((position, i) => position - this.#programme.start[i]) };
  }

  #report(bound: Bound | undefined): StopReason | undefined {
    const { objective, gap, lowerBound } = this.#valuation.certificate(this.#centre, bound);
    const reason = this.#programme.stoppingRule.check(this.iterations, objective, gap, lowerBound);
    // The gap of a bundle method stands still for longer than that rule allows, so `solve` has its own.
    return reason === "stalled" ? undefined : reason;
  }

  #optimum(
    bound: Bound | undefined,
    added: readonly Row[],
    tolerance: number,
    stop: Optimum["stop"],
  ): Optimum {
    const { positions, risk, slope, point } = this.#centre;
    const certificate = this.#valuation.certificate(this.#centre, bound);
    return {
      positions,
      risk,
      slope,
      size: point[SIZE],
      ...certificate,
      proof: bound?.blend,
      price: this.#valuation.unit * (bound?.multipliers.get(added[0]) ?? 0),
      ...(bound && bound.charge > 0 && { assumedGrowth: ASSUMED_GROWTH }),
      ...(stop && certificate.gap > tolerance && { stop }),
    };
  }
}
