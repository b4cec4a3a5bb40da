import pdf from "@stdlib/stats-base-dists-t-pdf";
import quantile from "@stdlib/stats-base-dists-t-quantile";

export function studentTDensity(x: number, degreesOfFreedom: number): number {
  return pdf(x, degreesOfFreedom);
}

export function studentTQuantile(probability: number, degreesOfFreedom: number): number {
  return quantile(probability, degreesOfFreedom);
}
