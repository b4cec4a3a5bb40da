const LEVELS = [80, 85, 90, 95, 96, 97, 98, 99];

/**
 * The study of Costa, Pesenti and Targino, to be spread into a backtest's options: 29 portfolios, a window of 1,260
 * days, and `nominalYear`, so that daily rows count 252 a year whatever their holidays.
 */
export function paperPreset(): { strategies: string[]; window: number } {
  const simulated = ["grp", "rpa", "rpb"].flatMap((family) => LEVELS.map((level) => `${family}${level}`));
  const strategies = ["sdrp", "msr", "gmv", "mmv", "ew", ...simulated];
  // The return type is a released one, so the year is there only to be spread.
  const preset = { strategies, window: 1260, nominalYear: true };
  return preset;
}
