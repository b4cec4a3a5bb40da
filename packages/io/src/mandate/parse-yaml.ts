import { checkCost, LIMITS } from "@riskbudget/core";
import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  Lexer,
  type LineCounter,
  type Node,
  Parser,
  YAMLParseError,
} from "yaml";
import { counted } from "../words.ts";

/** Throws an error about the text at an offset. */
type Refuse = (offset: number, complaint: string) => never;

/** The heap that the parser takes for a token, with its share of the nodes. */
const TOKEN_BYTES = 250;
const TOKENS_PER_CHECK = 2 ** 16;
const TOO_DEEP = `lists and mappings are nested more than ${LIMITS.nesting} deep, which is the limit`;

/**
 * As the library's `parseDocument` with its aliases resolved, but in linear time and bounded memory. JSON is YAML too,
 * so one parser gives places for both.
 */
export function parseYaml(text: string, file: string, lines: LineCounter, refuse: Refuse): Document {
  // Keys stay as they are written, so that the ticker 000001 does not turn into the number 1. Tags such as !!omap are
  // refused, since the schema cannot see into what they make. The library's check of keys compares every pair.
  const composer = new Composer({ stringKeys: true, resolveKnownTags: false, uniqueKeys: false });
  // A damaged file may have a fault at every token, and a stack for each would take most of the time and memory.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    const [document, second] = composer.compose(boundedTokens(text, file, lines, refuse), true, text.length);
    if (second)
      document.errors.push(new YAMLParseError([second.range[0], second.range[1]], "MULTIPLE_DOCS", ""));
    if (document.errors.length === 0) checkAndResolve(document, refuse);
    return document;
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

function* boundedTokens(text: string, file: string, lines: LineCounter, refuse: Refuse): Iterable<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // Only the first fault is reported.
      if (token.type === "error") return yield* parser.end();
    }
    // The stack holds the document too, and the value in hand.
    if (parser.stack.length > LIMITS.nesting + 2) refuse(parser.offset - lexeme.length, TOO_DEEP);
    if (++count > LIMITS.tokens)
      refuse(
        parser.offset,
        `there are more than ${counted(LIMITS.tokens)} tokens up to here, which is the limit. Give long lists as CSV files`,
      );
    if (count % TOKENS_PER_CHECK === 0)
      checkCost(
        { heapBytes: TOKEN_BYTES * count },
        { what: `Reading ${file}`, advice: "Give long lists as CSV files." },
      );
  }
  yield* parser.end();
}

/** Of a node, with its aliases written out. */
interface Extent {
  readonly values: number;
  readonly depth: number;
}

const SINGLE: Extent = { values: 1, depth: 0 };

/** Refuses a repeated key, and puts in place of each alias what it stands for, unless that is endless or too much. */
function checkAndResolve(document: Document, refuse: Refuse): void {
  const anchors = new Map<string, Node>();
  const extents = new Map<unknown, Extent>();
  const startOf = (node: Node): number => node.range?.[0] ?? 0;
  let repeated = 0;

  const resolved = (node: unknown, level: number): [node: unknown, extent: Extent] => {
    if (!isNode(node)) return [node, SINGLE];
    if (!isAlias(node)) {
      if (node.anchor) anchors.set(node.anchor, node);
      const extent = isCollection(node) ? resolveItems(node.items, level + 1) : SINGLE;
      if (node.anchor) extents.set(node, extent);
      return [node, extent];
    }
    const target = anchors.get(node.source);
    // The library words the refusal of an alias that points nowhere.
    if (!target) return [node, SINGLE];
    const extent = extents.get(target) ?? refuse(startOf(node), "this alias stands inside its own anchor");
    if (level + extent.depth > LIMITS.nesting) refuse(startOf(node), TOO_DEEP);
    repeated += extent.values;
    if (repeated > LIMITS.aliasedValues)
      refuse(
        startOf(node),
        `aliases repeat more than ${counted(LIMITS.aliasedValues)} values, which is the limit`,
      );
    // It keeps the place of the alias, for messages.
    return [Object.assign(Object.create(target), { range: node.range }), extent];
  };

  const resolveItems = (items: unknown[], level: number): Extent => {
    const keys = new Set<unknown>();
    let [values, depth] = [1, 0];
    for (const [i, item] of items.entries()) {
      if (isPair(item) && isScalar(item.key)) {
        if (keys.has(item.key.value)) refuse(startOf(item.key), "Map keys must be unique");
        keys.add(item.key.value);
        resolved(item.key, level);
      }
      const [value, extent] = resolved(isPair(item) ? item.value : item, level);
      if (isPair(item)) item.value = value;
      else items[i] = value;
      values += extent.values;
      depth = Math.max(depth, extent.depth);
    }
    return { values, depth: depth + 1 };
  };

  resolved(document.contents, 0);
}
