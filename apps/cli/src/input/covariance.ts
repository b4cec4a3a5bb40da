import { existsSync } from "node:fs";
import { countOf, InputError, isInputError } from "@riskbudget/core";
import { type CovarianceOptions, type CovarianceReading, readCovariance } from "@riskbudget/io";
import { flagOf } from "../flag-words.ts";
import { readNamedNumbers } from "../named-numbers.ts";
import { type LoadedData, readOptionsOf } from "./load.ts";
import type { CovarianceFlags, InputOptions } from "./options.ts";
import { singleSource } from "./single-source.ts";

export interface LoadedMoments extends LoadedData {
  readonly moments: CovarianceReading["moments"];
  readonly scenarios?: undefined;
}

/** Those of the flags for reading that a matrix has a use for. */
const USED = ["input", "assets", "sheet", "decimal", "encoding"];
/** Other flags that are about rows. */
const FOR_ROWS = ["stream", "threads", "top"];

/** The matrix of `--input covariance`, with any means. */
export async function loadMoments(
  files: readonly string[],
  options: InputOptions & CovarianceFlags,
): Promise<LoadedMoments> {
  const reading = readOptionsOf(options);
  const forRows = [...Object.keys(reading).filter((name) => !USED.includes(name)), ...FOR_ROWS];
  const [idle] =
    Object.entries(options).find(([name, value]) => value !== undefined && forRows.includes(name)) ?? [];
  if (idle !== undefined)
    throw new InputError(
      "invalid-option",
      `${flagOf(idle)} is for rows of prices or returns, and a covariance matrix has none. Leave it out.`,
    );
  if (files.length > 1)
    throw new InputError(
      "invalid-option",
      "--input covariance reads one file. For expected returns, give --means.",
    );
  const { assets, sheet, decimal, encoding } = reading;
  const means = options.means === undefined ? undefined : await meansFrom(options.means, encoding);
  const { moments, diagnostics } = await readCovariance(await singleSource(files[0], encoding), {
    assets,
    sheet,
    decimal,
    means,
  });
  return {
    moments,
    diagnostics: [...diagnostics],
    facts: [
      ["Data", `${files[0]}, a covariance matrix of ${countOf(moments.assets.length, "asset")}`],
      ["Means", options.means ?? "not given, so taken as 0"],
    ],
    data: { files: [files[0]], input: "covariance", means: options.means },
  };
}

async function meansFrom(text: string, encoding?: string): Promise<CovarianceOptions["means"]> {
  if (!text.includes("=") || existsSync(text)) return singleSource(text, encoding);
  return (await readNamedNumbers([text], "mean", "--means", encoding)).values;
}

/** Runs a solve. Where the libraries ask for the moments' mean, this asks for the flag. */
export function askingForMeans<Result>(
  { moments }: LoadedMoments,
  solve: () => Result,
  user = "This objective",
): Result {
  try {
    return solve();
  } catch (error) {
    if (moments.mean || !isInputError(error)) throw error;
    const isFloor = error.path?.at(-1) === "minReturn";
    if (!isFloor && error.code !== "invalid-mean" && error.option !== "means") throw error;
    const message = `${isFloor ? "A minimum return" : user} needs expected returns, and a covariance matrix has none. Give --means.`;
    throw new InputError(error.code, message, { cause: error });
  }
}
