import { parseHTML } from "linkedom";

/** A page as a reader meets it. */
export function readPage(markup: string) {
  const { document } = parseHTML(markup);
  const all = (selector: string, within = document) => Array.from(within.querySelectorAll(selector));
  const section = (title: string) => all("section").find((part) => part.firstChild.textContent === title);
  return {
    all,
    section,
    text: document.querySelector("body").textContent,
    titles: all("h2").map((heading) => heading.textContent),
    chart: (label: string) => all("svg").find((chart) => chart.getAttribute("aria-label") === label),
    headline: Object.fromEntries(
      all(".headline div").map(({ children }) => children.map((part) => part.textContent)),
    ),
    /** The rows of a section's first table, each by its headings. */
    rows(title: string) {
      const [headings, ...rows] = all("tr", section(title).querySelector("table")).map(({ children }) =>
        children.map((cell) => cell.textContent),
      );
      return rows.map((row) => Object.fromEntries(row.map((cell, i) => [headings[i], cell])));
    },
  };
}

export const BROKEN = /NaN|undefined|Infinity|\[object/;

export const HOSTILE_NAMES = [
  "</title></svg><script>alert(1)</script>",
  '"><img src=x onerror=alert(1)>',
  "R&D &lt; '\u202e",
];

/** Returns with a common factor, from a fixed seed. */
export function madeUpReturns(count: number, width: number): number[][] {
  let state = 12345;
  const noise = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  return Array.from({ length: count }, () => {
    const factor = noise();
    return Array.from({ length: width }, (_, i) => 0.02 * factor + 0.01 * (1 + (i % 3)) * noise());
  });
}
