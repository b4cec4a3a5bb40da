import type { Command } from "commander";
import type { OutputOptions } from "../output/options.ts";
import type { ReportFile } from "./report-file.ts";

export interface ReportOptions extends OutputOptions {
  readonly report?: string;
}

export function addReportOption(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--report <file.html>", "also write charts and tables, as one page that needs no network")
    .optionsGroup("Options:");
}

/** The charting libraries load only if a report was asked for. */
export async function prepareReport(
  options: ReportOptions,
  inputs: readonly string[],
): Promise<ReportFile | undefined> {
  if (options.report === undefined) return undefined;
  return new (await import("./report-file.ts")).ReportFile(options.report, inputs);
}
