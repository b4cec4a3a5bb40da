import {
  assetFinder,
  type ByName,
  entriesByName,
  type InputError,
  inputError,
  type Phrase,
  phrase,
  quote,
  type Subject,
  show,
} from "@riskbudget/core";

/** The positions of each group's members. */
export type Groups = ReadonlyMap<string, readonly number[]>;

/** @internal */
export function resolveGroups(
  groups: ByName<readonly string[]> | undefined,
  assets: readonly string[],
): Groups {
  const resolved = new Map<string, number[]>();
  if (groups === undefined) return resolved;
  const known = new Map(assets.map((asset, i) => [asset, i]));
  for (const [name, members] of entriesByName(groups, "the groups")) {
    const refuse = (complaint: string, subject?: Subject): InputError =>
      inputError("invalid-group", `The group ${quote(name)} ${complaint}.`, subject);
    if (known.has(name)) throw refuse("has the name of an asset. Give it another");
    if (!Array.isArray(members)) throw refuse(`must be a list of assets, not ${show(members)}`);
    if (members.length === 0) throw refuse("is empty. Name at least one asset");
    // The finder is built only to word a refusal, since that takes a pass over the assets.
    const positions = members
      .map(String)
      .map((member) => known.get(member) ?? assetFinder(assets, `the group ${quote(name)}`)(member));
    const seen = new Set<number>();
    const twice = positions.find((position) => seen.size === seen.add(position).size);
    if (twice !== undefined) throw refuse(`names ${quote(assets[twice])} twice`, { assets: [assets[twice]] });
    resolved.set(name, positions);
  }
  return resolved;
}

/** Every name that can stand for some assets: each asset's own, and each group's. */
export function namesOf(assets: readonly string[], groups: Groups): Groups {
  return new Map<string, readonly number[]>([
    ...assets.map((asset, i): [string, number[]] => [asset, [i]]),
    ...groups,
  ]);
}

/** Refuses a group's name where only assets may stand, with `advice` on what to write instead. */
export function refuseGroups(
  values: ByName,
  groups: Groups,
  place: string,
  advice: (group: string) => string | Phrase,
): void {
  const group =
    groups.size > 0 ? entriesByName(values, place).find(([name]) => groups.has(name))?.[0] : undefined;
  if (group === undefined) return;
  throw inputError(
    "unknown-asset",
    phrase`${quote(group)} is a group, but ${place} go by asset. ${advice(group)}`,
  );
}
