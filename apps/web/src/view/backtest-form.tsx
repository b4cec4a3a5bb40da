import { DEFAULTS, OBJECTIVE } from "@riskbudget/strategies";
import type { VNode } from "preact";
import { EVERY_FEW_ROWS, OWN_STRATEGY } from "../settings/form.ts";
import { ListField, TextField, Tick, useEditor } from "./fields.tsx";

const STRATEGIES: ReadonlyMap<string, string> = new Map([
  [OWN_STRATEGY, "The strategy above"],
  ["sdrp", "Volatility parity"],
  ...OBJECTIVE.registry
    .list()
    .flatMap(({ name, label }) =>
      name === DEFAULTS.objective || name === "fixed" ? [] : [[name, label] as const],
    ),
]);

export function BacktestForm(): VNode {
  const { form, setForm } = useEditor();
  const tick = (changed: string, checked: boolean): void =>
    setForm((old) => ({
      ...old,
      strategies: checked ? [...old.strategies, changed] : old.strategies.filter((name) => name !== changed),
    }));
  return (
    <>
      <fieldset class="strategies">
        <legend class="unseen">Strategies</legend>
        {Array.from(STRATEGIES, ([name, words]) => (
          <Tick
            key={name}
            checked={form.strategies.includes(name)}
            onChange={(checked) => tick(name, checked)}
          >
            {words}
          </Tick>
        ))}
      </fieldset>
      <div class="fields across">
        <TextField field="moreStrategies" placeholder="rpa95, grp99" />
        <TextField field="estimationWindow" placeholder="5 years of rows" />
        <TextField field="start" placeholder="YYYY-MM-DD" />
        <ListField
          field="rebalance"
          choices={[
            ["", "on every row"],
            "weekly",
            "monthly",
            "quarterly",
            "yearly",
            [EVERY_FEW_ROWS, "every few rows"],
          ]}
        />
        {form.rebalance === EVERY_FEW_ROWS && <TextField field="every" />}
        <TextField field="band" unit="%" placeholder="none" />
        <TextField field="maxTurnover" unit="%" placeholder="no limit" />
        <TextField field="delay" unit="rows" placeholder="0" />
        <TextField field="cost" unit="bp" placeholder="0" />
        <TextField field="assetCosts" unit="bp" placeholder="A=5, B=20" />
        <TextField field="targetVolatility" unit="% a year" placeholder="none" />
        <TextField field="maxLeverage" placeholder="no limit" />
        <TextField field="riskFree" unit="% a year" placeholder="0" />
        <TextField field="borrowSpread" unit="bp" placeholder="0" />
        <TextField field="shortFee" unit="bp" placeholder="0" />
        <TextField field="benchmark" placeholder="A=60%, B=40%" />
        <ListField field="universe" choices={[["", "fixed"], "changing"]} />
        <TextField field="rowsPerYear" placeholder="automatic" />
      </div>
      <p class="note">
        It takes the assets and dates from above, but not “Window”. Unless a strategy file is loaded, the
        budgets, limits, mandate, “Demean”, horizon, scenarios and seed hold for every strategy that has a use
        for them.
      </p>
    </>
  );
}
