import { type Fact, rounded } from "@riskbudget/core";
import type { FactorModelFit, MixtureFit, NamedFit, TCopulaFit } from "@riskbudget/models";
import { findings } from "../../flag-words.ts";
import type { LoadedScenarios } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { formatFacts, formatTable, percent } from "../../output/table.ts";

type Fit = NamedFit | MixtureFit | FactorModelFit | TCopulaFit;

/** A number per asset: its name in CSV, and its heading and form in a table. */
type Column = readonly [
  name: string,
  heading: string,
  values: readonly number[],
  format: (value: number) => string,
];

interface SummaryLine {
  readonly name: string;
  readonly label: string;
  readonly value: string | number;
}

/** A value of the whole fit: its field, which is also its name in CSV, and its label in a table. */
const SUMMARY = [
  ["model", "Model"],
  ["estimator", "Covariance"],
  ["likelihood", "Likelihood"],
  ["shrinkage", "Shrinkage"],
  ["components", "Components kept"],
  ["halfLife", "Half-life"],
  ["blockLength", "Block length"],
  ["a", "DCC a"],
  ["b", "DCC b"],
  ["initialState", "Initial state"],
  ["innovations", "Innovations"],
  ["degreesOfFreedom", "Degrees of freedom"],
  ["tailProbability", "Tail probability"],
  ["logLikelihood", "Log-likelihood"],
  ["copulaLogLikelihood", "Copula log-likelihood"],
] as const;

/** Correlations of more assets than this do not fit a terminal. */
const MOST_CORRELATED = 12;

const toDecimals = (decimals: number) => (value: number) => value.toFixed(decimals);
const inFinePercent = (fraction: number): string => percent(fraction, 3);
const volatilitiesOf = (covariance: number[][]): number[] => covariance.map((row, i) => Math.sqrt(row[i]));

function columnsOf(fit: Fit, { scenarios }: LoadedScenarios): Column[] {
  if (!("forecastCovariance" in fit)) {
    return [
      ["mean", "Mean", Array.from(scenarios.meanLosses, (loss) => 0 - loss), inFinePercent],
      ["volatility", "Volatility", Array.from(scenarios.spreads), inFinePercent],
      ...detailsOf(fit),
    ];
  }
  const volatilities = volatilitiesOf(fit.forecastCovariance);
  const forecast: Column = ["forecastVolatility", "Next volatility", volatilities, inFinePercent];
  if ("mean" in fit) return [["mean", "Mean", fit.mean, inFinePercent], forecast, ...detailsOf(fit)];
  const parameter = (name: "mu" | "omega" | "alpha" | "beta" | "gamma", format = toDecimals(4)): Column => [
    name,
    name,
    fit.marginals.map((marginal) => marginal[name]),
    format,
  ];
  return [
    parameter("mu", (value) => value.toExponential(3)),
    parameter("omega", (value) => value.toExponential(3)),
    parameter("alpha"),
    parameter("beta"),
    ...(fit.model === "dcc-gjr" ? [parameter("gamma")] : []),
    [
      "marginalLogLikelihood",
      "Log-likelihood",
      fit.marginals.map(({ logLikelihood }) => logLikelihood),
      toDecimals(3),
    ],
    forecast,
  ];
}

/** What a model has for each asset besides its mean and volatility. */
function detailsOf(fit: Fit): Column[] {
  if (fit.model === "factor") {
    return [
      ["residualVolatility", "Residual volatility", fit.residualVariances.map(Math.sqrt), inFinePercent],
      ...fit.factors.map(
        (name, k): Column => [`loading ${name}`, name, fit.loadings.map((row) => row[k]), toDecimals(4)],
      ),
    ];
  }
  if (fit.model === "t-copula") {
    return (["lowerTail", "upperTail"] as const).flatMap((side): Column[] => {
      const heading = side === "lowerTail" ? "Lower tail" : "Upper tail";
      const tails = fit.marginals.map((marginal) => marginal[side]);
      return [
        [`${side}Threshold`, heading, tails.map(({ threshold }) => threshold), inFinePercent],
        [`${side}Scale`, "Scale", tails.map(({ scale }) => scale), inFinePercent],
        [`${side}Shape`, "Shape", tails.map(({ shape }) => shape), toDecimals(3)],
      ];
    });
  }
  if (fit.model !== "mixture") return [];
  return fit.regimes.flatMap(({ mean, covariance }, k): Column[] => [
    [`regime${k + 1}Mean`, `Mean ${k + 1}`, mean, inFinePercent],
    [`regime${k + 1}Volatility`, `Volatility ${k + 1}`, volatilitiesOf(covariance), inFinePercent],
  ]);
}

function regimeSummary(fit: Fit): SummaryLine[] {
  if (fit.model !== "mixture") return [];
  return fit.regimes.flatMap(({ probability, degreesOfFreedom }, k) => {
    const [name, label] = [`regime${k + 1}`, `Regime ${k + 1}`];
    const chance = { name: `${name}Probability`, label: `${label} probability`, value: probability };
    if (degreesOfFreedom === undefined) return [chance];
    return [
      chance,
      { name: `${name}DegreesOfFreedom`, label: `${label} degrees of freedom`, value: degreesOfFreedom },
    ];
  });
}

function summaryOf(fit: Fit): SummaryLine[] {
  const fields: Partial<Record<(typeof SUMMARY)[number][0], string | number>> = fit;
  return [
    ...SUMMARY.flatMap(([name, label]) =>
      fields[name] === undefined ? [] : [{ name, label, value: fields[name] }],
    ),
    ...regimeSummary(fit),
    { name: "converged", label: "Converged", value: fit.converged ? "yes" : "no" },
  ];
}

function correlationTable(fit: Fit): string[] {
  const { assets } = fit;
  const isCopula = fit.model === "t-copula";
  const covariance = isCopula ? fit.correlation : "forecastCovariance" in fit && fit.forecastCovariance;
  if (!covariance || assets.length < 2) return [];
  if (assets.length > MOST_CORRELATED)
    return [`The whole ${isCopula ? "correlation matrix" : "forecast covariance"} is in --format json.`];
  const rows = covariance.map((row, i) => [
    assets[i],
    ...row.slice(0, i + 1).map((entry, j) => (entry / Math.sqrt(row[i] * covariance[j][j])).toFixed(2)),
  ]);
  return [formatTable([[isCopula ? "Copula correlations" : "Next correlations", ...assets], ...rows])];
}

export function presentFit(fit: Fit, loaded: LoadedScenarios): Result {
  const columns = columnsOf(fit, loaded);
  const summary = summaryOf(fit);
  return {
    table() {
      const rows = fit.assets.map((asset, i) => [
        asset,
        ...columns.map(([, , values, format]) => format(values[i])),
      ]);
      const facts = summary.map(({ name, label, value }): Fact => {
        if (typeof value === "string") return [label, value];
        return [label, /logLikelihood$/i.test(name) ? value.toFixed(3) : rounded(value)];
      });
      return [
        formatTable([["Asset", ...columns.map(([, heading]) => heading)], ...rows]),
        ...correlationTable(fit),
        formatFacts([...facts, ...loaded.facts]),
      ].join("\n\n");
    },
    json: () => ({
      data: loaded.data.files.join(", "),
      to: loaded.scenarios.labels?.at(-1),
      ...fit,
      provenance: loaded.data,
      ...findings(loaded, fit),
    }),
    csv: () => [
      ["asset", ...columns.map(([name]) => name), ...summary.map(({ name }) => name)],
      ...fit.assets.map((asset, i) => [
        asset,
        ...columns.map(([, , values]) => values[i]),
        ...summary.map(({ value }) => value),
      ]),
    ],
  };
}
