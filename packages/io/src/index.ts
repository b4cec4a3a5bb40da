export { type CsvCell, formatCsv } from "./write/csv.ts";
