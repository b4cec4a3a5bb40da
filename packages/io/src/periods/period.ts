import { DAY, floorToDay } from "../cells/calendar.ts";
import type { Resampling } from "../options.ts";

/** A kind of calendar period. Its periods are numbered in time order. */
export interface Period {
  readonly name: Resampling;
  readonly noun: string;
  /** The least and the most days between two rows of a series of this frequency. */
  readonly steps: readonly [number, number];
  numberOf(time: number): number;
  startOf(number: number): number;
}

function ofMonths(name: Resampling, noun: string, months: number, steps: Period["steps"]): Period {
  return {
    name,
    noun,
    steps,
    numberOf(time) {
      const date = new Date(time);
      return Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / months);
    },
    startOf: (number) => Date.UTC(Math.floor((number * months) / 12), (number * months) % 12, 1),
  };
}

export const PERIODS: Readonly<Record<Resampling, Period>> = {
  // Monday to Sunday. 1 January 1970 was a Thursday.
  weekly: {
    name: "weekly",
    noun: "week",
    steps: [6, 8],
    numberOf: (time) => Math.floor((time / DAY + 3) / 7),
    startOf: (number) => (7 * number - 3) * DAY,
  },
  monthly: ofMonths("monthly", "month", 1, [27, 33]),
  quarterly: ofMonths("quarterly", "quarter", 3, [88, 94]),
  yearly: ofMonths("yearly", "year", 12, [360, 370]),
};

/** The day on which a period closes: its last, or a week's Friday. */
export const closeOf = (period: Period, number: number): number =>
  period.startOf(number + 1) - (period.name === "weekly" ? 3 : 1) * DAY;

/** How many days before the close of its period a time lies. A week's Sunday gives −2. */
export const daysToClose = (period: Period, time: number): number =>
  (closeOf(period, period.numberOf(time)) - floorToDay(time)) / DAY;

export const daysFromStart = (period: Period, time: number): number =>
  (floorToDay(time) - period.startOf(period.numberOf(time))) / DAY;
