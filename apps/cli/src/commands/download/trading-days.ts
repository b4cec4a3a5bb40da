import { type Bar, type Chart, DAY } from "./yahoo.ts";

export interface DatedBar extends Bar {
  /** The exchange's date, as that date's midnight in UTC. */
  readonly day: number;
  /** False while the price may still change. */
  readonly finished: boolean;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
/** Some exchanges' prices reach Yahoo this much later. */
const LONGEST_DELAY = 30 * MINUTE;
const FRIDAY = 5;

const dayOf = (wallTime: number): number => Math.floor(wallTime / DAY) * DAY;

/**
 * Turns an instant into the time on the exchange's clocks, written as if in UTC. The reply's `gmtoffset` would not
 * do: it is today's, and an hour out for half of the history.
 */
function wallClock(timeZone: string): (time: number) => number {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(format.format(time)) ?? [];
    return time + (sign === "-" ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE + +seconds * 1000);
  };
}

/**
 * Each bar's date. Where Yahoo means midnight but errs about daylight saving, it stamps a bar at 22:00 or 23:00
 * sharp of the day before. A trade or a close can fall on those hours too, and keeps its date.
 */
function daysOf({ bars, lastTrade }: Chart, wallTimes: readonly number[]): number[] {
  const last = bars.length - 1;
  const late = wallTimes.map((time) => [22 * HOUR, 23 * HOUR].includes(time - dayOf(time)));
  return wallTimes.map((time, i) => {
    const day = dayOf(time);
    if (!late[i]) return day;
    const friday = new Date(day).getUTCDay() === FRIDAY;
    // The last trade's time may be just the last bar's stamp, which is then like the one before.
    const inStep = (time - wallTimes[i - 1]) % DAY === 0 && !friday;
    if (i === last && bars[i].time === lastTrade && !inStep) return day;
    if (late[i - 1] || late[i + 1]) return day + DAY;
    // A lone such stamp is its own day's close if that day has no other bar, and the next cannot take it.
    const vacant = i > 0 && dayOf(wallTimes[i - 1]) < day;
    const nextTaken = i + 1 < last && dayOf(wallTimes[i + 1]) === day + DAY;
    return vacant && (nextTaken || friday) ? day : day + DAY;
  });
}

/** Tells whether a bar with this stamp and date can no longer change. */
function finishedTest(
  { session, lastTrade }: Chart,
  now: number,
  onWall: (time: number) => number,
): (time: number, day: number) => boolean {
  const today = dayOf(onWall(now));
  if (!session) return (_, day) => day < today;
  const { start, end } = session;
  // A session may open on the evening before its date, or close after midnight.
  const sessionDay = dayOf(onWall((start + end) / 2));
  // A market that never shuts is said to close at 23:59.
  const close = end - start >= 23 * HOUR - MINUTE && end % HOUR === HOUR - MINUTE ? end + MINUTE : end;
  const catchingUp = lastTrade !== undefined && lastTrade < end - MINUTE && now - lastTrade < LONGEST_DELAY;
  if (now < close || catchingUp) return (time, day) => time < start && day < sessionDay;
  return (_, day) => day <= sessionDay || day < today;
}

/** The bars with the dates on which they were traded, as of the time `now`. */
export function datedBars(chart: Chart, now: number): DatedBar[] {
  const onWall = wallClock(chart.timeZone);
  const days = daysOf(
    chart,
    chart.bars.map(({ time }) => onWall(time)),
  );
  const isFinished = finishedTest(chart, now, onWall);
  return chart.bars.map((bar, i) => ({ ...bar, day: days[i], finished: isFinished(bar.time, days[i]) }));
}
