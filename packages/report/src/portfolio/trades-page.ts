import { checkOptions, type Fact, type OptionTable } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import type { TradeList } from "@riskbudget/portfolios";
import { countOf, fixed, percent, significant } from "../format.ts";
import { headline, note, notice, section, warningNotice } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { page, REPORT_OPTIONS, type ReportOptions } from "../frame/page.ts";
import { type Column, table } from "../frame/table.ts";
import { readMeasure } from "../measure-name.ts";
import { barPanels, byWeight, type Panel } from "./bars.ts";

/** What `tradesPage` takes. */
export interface TradesPageOptions extends ReportOptions {}

const OPTIONS: OptionTable<TradesPageOptions> = REPORT_OPTIONS;

const shareCount = (count: number): string => significant(count, 10);
const priceText = (price: number): string => (price < 1 ? significant(price) : fixed(price));

/** One self-contained HTML page on what `tradeList` returned. */
export function tradesPage(list: TradeList, options: TradesPageOptions = {}): string {
  checkOptions(options, OPTIONS, "tradesPage");
  const {
    title = "Orders",
    subtitle = `For ${countOf(list.assets.length, "asset")}, worth ${fixed(list.value)} with the cash`,
    facts,
    warnings = [],
  } = options;
  return page(
    { title, subtitle, facts },
    warningNotice([...warnings, ...list.warnings]),
    proofNotice(list),
    headline(headlineOf(list)),
    orderSection(list),
    changeSection(
      "Weights",
      "weight",
      list,
      [list.weightsBefore, list.weightsAfter, list.targets],
      options.document,
    ),
    list.risk &&
      changeSection(
        `Shares of risk (${readMeasure(list.risk.measure).label})`,
        "share",
        list,
        [list.risk.before.shares, list.risk.after.shares, list.risk.target.shares],
        options.document,
      ),
    holdingsSection(list),
  );
}

function proofNotice({ optimal, deviation, bound }: TradeList): Content {
  const off = `The positions and the cash end ${fixed(deviation)} off their targets.`;
  return optimal
    ? notice("good", "No orders within the rules come nearer.", off)
    : notice(
        "caution",
        "These orders are not proven the best.",
        `${off} Others could come at most ${significant(deviation - bound, 3)} nearer.`,
      );
}

function headlineOf({ trades, prices, costs, cash, risk }: TradeList): Fact[] {
  const traded = (sign: number): string =>
    fixed(sum(trades.map((trade, i) => Math.max(0, sign * trade) * prices[i])));
  const facts: Fact[] = [
    ["Bought", traded(1)],
    ["Sold", traded(-1)],
    ["Costs", fixed(sum(costs))],
    ["Cash left", fixed(cash)],
  ];
  if (risk) facts.push(["Risk before", percent(risk.before.risk)], ["Risk after", percent(risk.after.risk)]);
  return facts;
}

function orderSection({ assets, trades, prices, costs }: TradeList): Content {
  const traded = [...trades.keys()]
    .filter((i) => trades[i] !== 0)
    .sort((i, j) => Math.sign(trades[i]) - Math.sign(trades[j]));
  if (traded.length === 0) return section("Orders", note("There are none."));
  return section(
    "Orders",
    table(traded, [
      { heading: "Asset", cell: (i) => assets[i] },
      { heading: "Order", cell: (i) => (trades[i] < 0 ? "Sell" : "Buy") },
      { heading: "Shares", cell: (i) => shareCount(Math.abs(trades[i])) },
      { heading: "Price", cell: (i) => priceText(prices[i]) },
      { heading: "Value", cell: (i) => fixed(Math.abs(trades[i]) * prices[i]) },
      costs.some((cost) => cost > 0) && { heading: "Cost", cell: (i) => fixed(costs[i]) },
    ]),
  );
}

/** Bars before the orders, after them and at the targets. A portfolio of cash alone has nothing to draw. */
function changeSection(
  title: string,
  noun: string,
  { assets, targets }: TradeList,
  series: readonly (readonly number[] | undefined)[],
  document: Document | undefined,
): Content {
  const panels = ["Before", "After", "Target"].flatMap((when, k): Panel[] => {
    const values = series[k];
    return values?.some((value) => value !== 0)
      ? [{ title: `${when}: ${noun}`, bar: (i) => ({ value: values[i] }) }]
      : [];
  });
  return panels.length > 0 && section(title, barPanels(assets, byWeight(targets), panels, document));
}

function holdingsSection(list: TradeList): Content {
  const inPercent = (heading: string, values: readonly number[] | undefined): Column<number> | undefined =>
    values && { heading, cell: (i) => percent(values[i]) };
  return section(
    "Holdings",
    table(byWeight(list.targets), [
      { heading: "Asset", cell: (i) => list.assets[i] },
      { heading: "Held before", cell: (i) => shareCount(list.positions[i]) },
      { heading: "Held after", cell: (i) => shareCount(list.positionsAfter[i]) },
      inPercent("Weight before", list.weightsBefore),
      inPercent("Weight after", list.weightsAfter),
      inPercent("Target", list.targets),
      inPercent("Risk before", list.risk?.before.shares),
      inPercent("Risk after", list.risk?.after.shares),
    ]),
  );
}
