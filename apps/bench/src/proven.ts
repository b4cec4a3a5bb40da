/** A solve that gave up must not pass for a fast one. */
export function proven<Result extends { readonly status: string }>(
  result: Result,
): Result & { readonly status: "optimal" } {
  if (result.status === "optimal") return result as Result & { readonly status: "optimal" };
  throw new Error(`A timed solve ended as ${result.status}.`);
}
