import { type Programme, SparseRows } from "./programme.ts";

/** SCS's form: minimise c·x with b − Ax in a product of cones. A is stored by column. */
export interface StandardForm {
  readonly data: {
    readonly m: number;
    readonly n: number;
    readonly A_x: number[];
    readonly A_i: number[];
    readonly A_p: number[];
    readonly b: number[];
    readonly c: number[];
  };
  /** The numbers of equalities, inequalities and exponential cones, whose rows come in that order. */
  readonly cone: { readonly z: number; readonly l: number; readonly ep: number };
}

/** The negatives of the blocks' rows, stacked and compressed by column. */
function byColumn(
  blocks: readonly SparseRows[],
  width: number,
): Pick<StandardForm["data"], "A_x" | "A_i" | "A_p"> {
  const starts = new Array<number>(width + 1).fill(0);
  for (const { columns } of blocks) for (const column of columns) starts[column + 1]++;
  for (let column = 0; column < width; column++) starts[column + 1] += starts[column];
  const next = [...starts];
  const [values, rows] = [new Array<number>(starts[width]).fill(0), new Array<number>(starts[width]).fill(0)];
  let firstRow = 0;
  for (const block of blocks) {
    for (const [entry, column] of block.columns.entries()) {
      values[next[column]] = -block.values[entry];
      rows[next[column]++] = firstRow + block.rows[entry];
    }
    firstRow += block.count;
  }
  return { A_x: values, A_i: rows, A_p: starts };
}

/** Minimises ρ(v) − mean log v, with each logarithm bounded by the cone (log, 1, v). */
export function standardForm(programme: Programme, dimension: number): StandardForm {
  const { variables, equalities, inequalities, cones } = programme;
  const costs = variables.map(({ cost }) => cost);
  const signs = new SparseRows();
  for (const [variable, { nonNegative }] of variables.entries()) if (nonNegative) signs.add([[variable, 1]]);
  const constants = new Array<number>(equalities.count + inequalities.count + signs.count + cones.count).fill(
    0,
  );
  const logarithms = new SparseRows();
  for (let i = 0; i < dimension; i++) {
    logarithms.add([[costs.push(-1 / dimension) - 1, 1]]);
    logarithms.add([]);
    logarithms.add([[i, 1]]);
    constants.push(0, 1, 0);
  }
  const matrix = byColumn([equalities, inequalities, signs, cones, logarithms], costs.length);
  return {
    data: { m: constants.length, n: costs.length, ...matrix, b: constants, c: costs },
    cone: { z: equalities.count, l: inequalities.count + signs.count, ep: cones.count / 3 + dimension },
  };
}
