import { PAGE_WIDTH } from "./blocks.ts";

/** The charts that span the page. On a phone they shrink to a third, so their text must grow. */
const WIDE = `section > figure > svg[width="${PAGE_WIDTH}"]`;

/** The page's whole style sheet. Text is sized in rem, so that on paper it shrinks as the charts do. */
export const STYLE: string = `
html { font: 14px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1c2430; background: #fff;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { max-width: 960px; margin: 0 auto; padding: 2.5rem 1.2rem; overflow-wrap: anywhere; }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 0; }
h2 { font-size: 1.25rem; margin: 2.2rem 0 .7rem; padding-bottom: .25rem; border-bottom: 1px solid #c9d0d9; }
h3 { font-size: .95rem; margin: 0 0 .2rem; }
h3 small { font-weight: 400; font-size: .85rem; color: #566171; margin-left: .3rem; }
h2, h3, h2 + .note, .legend { break-after: avoid; }
header p { margin: .3rem 0 1.2rem; font-size: 1.05rem; color: #566171; }
figure { margin: 0 0 1rem; break-inside: avoid; min-width: 0; }
figcaption, .note, footer { font-size: .88rem; color: #566171; margin: .4rem 0 .7rem; }
svg { display: block; max-width: 100%; height: auto; }
.grid { display: grid; grid-template-columns: repeat(var(--columns), 1fr); column-gap: 2.08%; }
.grid figure { display: flex; flex-direction: column; }
.grid figure > svg:last-child { margin-top: auto; }
.legend { display: flex; flex-wrap: wrap; gap: .1rem 1rem; list-style: none; padding: 0; margin: .3rem 0 .5rem;
  font-size: .88rem; break-inside: avoid; }
.legend i { display: inline-block; width: .8rem; height: .8rem; margin-right: .35rem; vertical-align: -.08rem;
  box-shadow: inset 0 0 0 1px #0002; }
.headline { display: flex; flex-wrap: wrap; gap: .8rem 2.8rem; margin: 1.2rem 0; }
.headline dd { margin: 0; font-size: 1.45rem; font-weight: 600; }
dt { color: #566171; }
.facts { display: grid; grid-template-columns: max-content 1fr; gap: .2rem 1.5rem; margin: 0; break-inside: avoid; }
.facts dd { margin: 0; }
.notice { margin: .7rem 0; padding: .6rem .9rem; border-left: 4px solid; }
.notice ul { margin: .2rem 0 0; padding-left: 1.2rem; }
.good { border-color: #2b7a4b; background: #eef7f1; }
.caution { border-color: #c58612; background: #fdf6e5; }
.bad { border-color: #b8322a; background: #fcefed; }
summary { cursor: pointer; margin: .3rem 0; }
.table { overflow-x: auto; margin-bottom: .7rem; }
table { width: 100%; border-collapse: collapse; font-size: .92rem; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .45rem; text-align: right; border-bottom: 1px solid #e6e9ee; vertical-align: baseline; }
td { white-space: nowrap; }
thead th { border-bottom-color: #566171; vertical-align: bottom; overflow-wrap: normal; }
tbody th { font-weight: 500; overflow-wrap: break-word; max-width: 20rem; }
th:first-child, .words { text-align: left; white-space: normal; }
td.words { overflow-wrap: break-word; max-width: 34rem; }
tr { break-inside: avoid; }
.flag { color: #b8322a; font-weight: 600; }
.place { display: block; margin: -.2rem -.45rem; padding: .2rem .45rem; }
.place sup { float: left; font-size: .65rem; line-height: 1; }
.place-1 { background: #23703f; color: #fff; }
.place-2 { background: #8fcba0; }
.place-3 { background: #dcf0e0; }
footer { margin-top: 2rem; }
@media screen and (max-width: 640px) {
  .grid { grid-template-columns: 1fr; }
  ${WIDE} { font-size: 22px !important; margin: .6rem 0; }
  ${WIDE} [aria-label="y-axis label"] { display: none; }
  ${WIDE} [aria-label="x-axis label"] { translate: 0 16px; }
  tbody th { max-width: 9rem; }
}
@page { margin: 14mm 12mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  html { font-size: 10.5px; }
  body { padding: 0; }
  .table { overflow: visible; }
  .whole { break-inside: avoid; }
}
`;
