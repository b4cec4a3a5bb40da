import { expect, test } from "vitest";
import { descend } from "../../src/search/descend.ts";
import type { Objective } from "../../src/search/objective.ts";
import { changedRows } from "../../src/search/search.ts";

/** ½‖point − centre‖², whose minimum is the projection of the centre. A `sign` of −1 makes the gradient lie. */
function bowl(centre: number[], sign = 1): Objective {
  return {
    lower: [0, 0],
    firstPersistent: 0,
    exact: true,
    tolerance: 1e-10,
    evaluate: (point) => ({
      point,
      value: 0.5 * Math.hypot(point[0] - centre[0], point[1] - centre[1]) ** 2,
      gradient: point.map((value, i) => sign * (value - centre[i])),
      curvature: [
        [1, 0],
        [0, 1],
      ],
    }),
  };
}

test.each([
  [
    [0.2, 0.3],
    [0.2, 0.3],
  ],
  [
    [-1, 0.3],
    [0, 0.3],
  ],
  [
    [0.7, 0.9],
    [0.3995, 0.5995],
  ],
  [
    [-1, 5],
    [0, 0.999],
  ],
  [
    [-1, -1],
    [0, 0],
  ],
])("a descent towards %j ends at its projection %j, from inside or from a corner", (centre, expected) => {
  const objective = bowl(centre);
  for (const start of [
    [0.1, 0.1],
    [0.999, 0],
  ]) {
    const { point, converged } = descend(objective, objective.evaluate(start));
    expect(converged).toBe(true);
    expect(point).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  }
});

test("a descent that cannot make the progress that it is promised has not converged", () => {
  const objective = bowl([0.2, 0.3], -1);
  expect(descend(objective, objective.evaluate([0.4, 0.4])).converged).toBe(false);
});

test("changed rows count both ends of a window, and are infinite for any other change", () => {
  const series = Float64Array.from({ length: 200 }, (_, row) => row);
  const before = series.subarray(0, 100);
  const afters = [
    before,
    series.subarray(1, 101),
    series.subarray(0, 103),
    series.subarray(0, 99),
    before.with(50, 0),
  ];
  expect(afters.map((after) => changedRows(before, after))).toEqual([0, 2, 3, Infinity, Infinity]);
});
