/** The names in `A,B`. One that holds a comma goes in double quotes, inside which a quote is doubled. */
export function splitNames(list: string): string[] {
  const names = Array.from(
    list.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g),
    ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  );
  return names.filter((name) => name !== "");
}
