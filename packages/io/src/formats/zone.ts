/** Writes instants as ISO text in a time zone, which is a name such as "Asia/Tokyo" or an offset such as "+09:00". */
export function zoneWriter(zone: string): (instant: number) => string {
  const fixed = /[+-]\d\d:\d\d$/.exec(zone)?.[0];
  const format = fixed
    ? undefined
    : new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  return (instant) => {
    const offset = fixed ?? /[+-]\d\d:\d\d/.exec(format?.format(instant) ?? "")?.[0] ?? "+00:00";
    const ahead = Date.parse("1970-01-01T00:00Z") - Date.parse(`1970-01-01T00:00${offset}`);
    return new Date(instant + ahead).toISOString().replace("Z", offset);
  };
}
