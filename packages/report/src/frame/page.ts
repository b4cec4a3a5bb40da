import type { Fact, OptionTable } from "@riskbudget/core";
import { factList, section } from "./blocks.ts";
import { type Content, Html, html } from "./html.ts";
import { STYLE } from "./style.ts";

/** What `page` takes. */
export interface PageOptions {
  /** The heading, and the window's title. */
  readonly title: string;
  /** A line under the heading. */
  readonly subtitle?: string;
  /** What the page rests on, such as the data, the options and the seed. They close it. */
  readonly facts?: readonly Fact[];
}

/** What every kind of report takes. */
export interface ReportOptions extends Partial<PageOptions> {
  /** Shown with those of the result: the ones from reading the data, say. */
  readonly warnings?: readonly string[];
  /** Needed outside a browser: `createDocument()` of `@riskbudget/report/node`. */
  readonly document?: Document;
}

export const REPORT_OPTIONS: OptionTable<ReportOptions> = {
  title: true,
  subtitle: true,
  facts: true,
  warnings: true,
  document: true,
};

/** A whole HTML file. Its policy forbids scripts and every request, so it looks the same with no network. */
export function page({ title, subtitle, facts = [] }: PageOptions, ...content: Content[]): string {
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="riskbudget">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header><h1>${title}</h1>${subtitle && html`<p>${subtitle}</p>`}</header>
<main>
${content}${facts.length > 0 && section("Data and options", factList(facts))}</main>
</body>
</html>
`.markup;
}
