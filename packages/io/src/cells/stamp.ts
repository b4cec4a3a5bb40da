/** A date's text, split from its time of day. */
export interface Stamp {
  readonly date: string;
  /** Milliseconds since midnight, as written. */
  readonly clock: number;
  /** How many milliseconds the written zone is ahead of UTC. */
  readonly offset: number;
}

export const LONGEST_STAMP = 80;

const TIME = String.raw`([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)?`;
const ZONE = String.raw`(?:Z|[A-Z]{2,4})? ?(?:([+-])(\d\d):?(\d\d)?)?(?: ?\([a-z ]+\)| ?\[?[a-z]+/[a-z_]+\]?)?`;
/** C and Java put the year last: Wed Jan 31 16:00:00 EST 2024. */
const STAMP = new RegExp(String.raw`^(.+?)(?:T|,? +)${TIME} ?${ZONE}( \d{4})?$`, "i");
const ISO_STAMP = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)?$/;

/** The number that two digits of a text make. */
export const digitPair = (text: string, at: number): number =>
  10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48;

/** The usual form has its parts in fixed places, and is read several times as fast. */
function splitIsoStamp(text: string): Stamp {
  const seconds = 3600 * digitPair(text, 11) + 60 * digitPair(text, 14) + digitPair(text, 17);
  const zone = text.length - 6;
  const sign = zone < 19 ? 0 : text[zone] === "+" ? 1 : text[zone] === "-" ? -1 : 0;
  return {
    date: text.slice(0, 10),
    clock: 1000 * seconds + (text[19] === "." ? Number(text.slice(20, 23)) : 0),
    offset: sign && sign * 60_000 * (60 * digitPair(text, zone + 1) + digitPair(text, zone + 4)),
  };
}

export function splitStamp(text: string): Stamp {
  const timed = text.length <= LONGEST_STAMP && text.includes(":");
  if (timed && ISO_STAMP.test(text)) return splitIsoStamp(text);
  const match = timed ? STAMP.exec(text.replace(/\s+/g, " ")) : null;
  if (!match) return { date: text, clock: 0, offset: 0 };
  const [, date, hour, minute, second = "0", half, sign, zoneHours = "0", zoneMinutes = "0", year = ""] =
    match;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return {
    date: date + year,
    // 1.001 × 1000 falls just short of 1001.
    clock:
      (hours * 60 + Number(minute)) * 60_000 + Math.floor(Number(second.replace(",", ".")) * 1000 + 1e-7),
    offset: (sign === "-" ? -60_000 : 60_000) * (Number(zoneHours) * 60 + Number(zoneMinutes)),
  };
}
