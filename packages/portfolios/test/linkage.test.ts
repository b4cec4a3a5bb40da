import { expect, test } from "vitest";
import { agglomerate } from "../src/hierarchical/linkage.ts";
import { layOut } from "../src/hierarchical/splits.ts";

const TIED = Float64Array.from(["021231", "201221", "110312", "223021", "321201", "112110"].join(""), Number);

// From linkage and leaves_list of SciPy 1.17.
test.each([
  ["single", "0+2 1+6 4+7 5+8 3+9", [1.0, 1.0, 1.0, 1.0, 1.0], [3, 5, 4, 1, 0, 2]],
  ["ward", "0+2 1+5 3+7 4+8 6+9", [1.0, 1.0, 1.73205081, 1.87082869, 2.79880927], [0, 2, 4, 3, 1, 5]],
  ["average", "0+2 1+5 6+7 4+8 3+9", [1.0, 1.0, 1.5, 1.75, 2.0], [3, 4, 0, 2, 1, 5]],
  ["complete", "0+2 1+5 6+7 3+4 8+9", [1.0, 1.0, 2.0, 2.0, 3.0], [0, 2, 1, 5, 3, 4]],
])("%s linkage breaks ties as SciPy does", (linkage, pairs, distances, leaves) => {
  const merges = agglomerate(TIED, 6, linkage);
  expect(merges.map(({ left, right }) => `${left}+${right}`).join(" ")).toBe(pairs);
  for (const [k, { distance }] of merges.entries()) expect(distance).toBeCloseTo(distances[k], 7);
  expect(layOut(merges).order).toEqual(leaves);
});
