import {
  type Diagnostic,
  inputError,
  listNames,
  mention,
  phrase,
  quote,
  suggestion,
  warning,
} from "@riskbudget/core";

/** Which of `names` the option `sheet` means: by name, or by number from 1. `noun` is what they name, such as "array". */
export function chooseSheet(file: string, noun: string, names: readonly string[], wanted: string): number {
  const loose = (name: string): string => name.trim().toLowerCase();
  const number = Number(wanted) - 1;
  const places = [
    names.indexOf(wanted),
    names.map(loose).indexOf(loose(wanted)),
    number in names ? number : -1,
  ];
  const at = places.find((place) => place >= 0);
  if (at !== undefined) return at;
  throw inputError("unknown-sheet", `${file} has no ${noun} ${quote(wanted)}. ${suggestion(wanted, names)}`, {
    option: "sheet",
  });
}

export function otherSheets(
  file: string,
  noun: string,
  read: string,
  others: readonly string[],
): Diagnostic[] {
  if (others.length === 0) return [];
  const text = phrase`${file}: only the ${noun} ${quote(read)} was read, not ${listNames(others)}. Choose one with ${mention("sheet")}.`;
  return [warning("other-sheets", text)];
}
