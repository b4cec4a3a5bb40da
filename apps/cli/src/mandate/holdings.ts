import { rounded, warning } from "@riskbudget/core";
import { assetsOffered, type HoldingsChoices } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { type LoadedHoldings, openHoldingsOption, refuseIdleChoices } from "../input/holdings.ts";
import { canReadTwice, readOptionsOf } from "../input/load.ts";
import { holdsCovariance, type InputOptions } from "../input/options.ts";
import { isFileUse, readNamedNumbers } from "../named-numbers.ts";
import type { MandateOptions } from "./options.ts";

/** A fund's rounded weights may add up to this much. */
const ROUNDED_WHOLE = 1.01;

/** The assets of the price files, which are read again later. */
async function assetsOf(
  files: readonly string[],
  options: InputOptions,
): Promise<readonly string[] | undefined> {
  const reading = readOptionsOf(options);
  if (reading.assets) return reading.assets;
  if (!(await canReadTwice(files))) return undefined;
  // A fault of the prices is raised when they are read for use.
  if (holdsCovariance(options)) {
    const { loadMoments } = await import("../input/covariance.ts");
    return (await loadMoments(files, options).catch(() => undefined))?.moments.assets;
  }
  return assetsOffered(await fileSources(files), reading).catch(() => undefined);
}

/** Where the assets cannot be known, files that read as plain lists are taken to name them. */
const listedNames = (uses: readonly string[], encoding?: string): Promise<string[] | undefined> =>
  readNamedNumbers(uses, "weight", "--holdings", encoding).then(
    ({ values }) => [...values.keys()],
    () => undefined,
  );

/** The weights of `--holdings`, if it is given, and the files that they came from. */
export async function loadHoldings(
  options: HoldingsChoices & InputOptions & Pick<MandateOptions, "holdings">,
  priceFiles: readonly string[],
): Promise<(LoadedHoldings & { readonly files: string[] }) | undefined> {
  const uses = options.holdings;
  if (!uses?.some(isFileUse)) refuseIdleChoices(options, "--holdings");
  if (!uses) return undefined;
  const { files, isPlain, match } = await openHoldingsOption(uses, "holdings", options);
  const assets = isPlain ? undefined : await assetsOf(priceFiles, options);
  const held = match(
    isPlain
      ? undefined
      : (assets ?? (options.tickerColumn ? undefined : await listedNames(uses, options.encoding))),
  );
  const total = [...held.values.values()].reduce((sum, weight) => sum + weight, 0);
  if (held.summaries.length === 0 || total <= 1 + 1e-9 || total > ROUNDED_WHOLE) return { ...held, files };
  const notice = warning(
    "holdings-rescaled",
    `The holdings add up to ${rounded(total, 6)}, as rounded weights may, and are rescaled to 1.`,
    { option: "holdings" },
  );
  const values = new Map(Array.from(held.values, ([asset, weight]) => [asset, weight / total]));
  return { ...held, values, files, diagnostics: [...held.diagnostics, notice] };
}
