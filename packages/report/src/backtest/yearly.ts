import type { BacktestResult } from "@riskbudget/backtest";
import { fixed } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { table } from "../frame/table.ts";
import { chunks } from "./study.ts";

const YEARS_PER_TABLE = 16;
/** Ratios this close differ by rounding alone, as do those of one portfolio under two names. */
const TIE = 1e-9;

/** Each ratio's place from 1 to 3, or undefined. Ties share a place, and one that beats no other has none. */
export function placesOf(ratios: readonly number[]): (number | undefined)[] {
  return ratios.map((ratio) => {
    const place = 1 + ratios.filter((other) => other > ratio + TIE).length;
    return place <= 3 && ratios.some((other) => other < ratio - TIE) ? place : undefined;
  });
}

export function yearlySection({ strategies }: BacktestResult): Content {
  const years = strategies[0].statistics.yearlySharpe;
  const title = "Sharpe ratio by year";
  if (years.length === 0)
    return section(title, note("The rows have no dates, so they cannot be split into years."));
  const columns = years.map((year, k) => {
    const ratios = strategies.map(({ statistics }) => statistics.yearlySharpe[k].sharpe);
    const places = placesOf(ratios);
    return {
      heading: `${year.year}${year.partial ? "*" : ""}`,
      cell: (i: number): Content =>
        places[i] === undefined
          ? fixed(ratios[i])
          : html`<span class="place place-${places[i]}"><sup>${places[i]}</sup>${fixed(ratios[i])}</span>`,
    };
  });
  const names = { heading: "Strategy", cell: (i: number) => strategies[i].name };
  const caption = sentences(
    strategies.length > 1 &&
      "The best three of each year are green and numbered, by their unrounded ratios; the last is never marked.",
    years.some(({ partial }) => partial) && "* Part of a year, annualised. A few rows give no ratio.",
  );
  return section(
    title,
    caption !== "" && note(caption),
    chunks(columns, YEARS_PER_TABLE).map(
      (part) => html`<div class="whole">${table(Array.from(strategies.keys()), [names, ...part])}</div>`,
    ),
  );
}
