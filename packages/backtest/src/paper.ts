const LEVELS = [80, 85, 90, 95, 96, 97, 98, 99];

/** The study of Costa, Pesenti and Targino, to be spread into a backtest's options: 29 portfolios, 1,260 days. */
export function paperPreset(): { strategies: string[]; window: number } {
  const simulated = ["grp", "rpa", "rpb"].flatMap((family) => LEVELS.map((level) => `${family}${level}`));
  return { strategies: ["sdrp", "msr", "gmv", "mmv", "ew", ...simulated], window: 1260 };
}
