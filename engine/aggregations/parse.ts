// The frame around each aggregation: its name, its one type, `meta` and sub-aggregations.
import { badRequest, didYouMean, illegalArgument, parsingError, positionPrefix, unsupported } from '../common';
import { isObject, type JsonObject, positionOf, tokenName } from '../json';
import type { ParseContext } from '../queries';
import type { AggregationParser, Definition, Node } from './aggregation';
import { AGGREGATION_TYPES, PARSERS, UNSUPPORTED_TYPES } from './registry';

const DEEPEST_LEVEL = 100;

export function parseLevel(body: JsonObject, parent: Definition | undefined, context: ParseContext): Node[] {
  return [...body].map(([name, value]) => {
    if (!/^[^[\]>]+$/.test(name)) {
      throw parsingError(
        `Invalid aggregation name [${name}]. Aggregation names can contain any character except '[', ']', and '>'`,
        positionOf(body, name, 'key'),
      );
    }
    if (isObject(value)) return parseNode(name, value, parent, context);
    throw parsingError(
      `Aggregation definition for [${name} starts with a [${tokenName(value)}], expected a [START_OBJECT].`,
      positionOf(body, name),
    );
  });
}

function parseNode(name: string, frame: JsonObject, parent: Definition | undefined, context: ParseContext): Node {
  const { type, body, meta, below } = readFrame(name, frame);
  const children: Node[] = [];
  const definition = { name, type, body, meta, parent, children, context };
  if (depthOf(definition) > DEEPEST_LEVEL) {
    throw illegalArgument(
      'The nested depth of the aggregations exceeds the maximum nested depth for aggregations set in ' +
        '[search.aggs.max_nested_depth]',
    );
  }
  const step = parserFor(type, frame)(definition);
  if (below) children.push(...parseLevel(below, definition, context));
  if (below && step.shape === 'pipeline') throw illegalArgument(`Aggregation [${name}] cannot define sub-aggregations`);
  if (below && step.shape === 'metric') {
    throw illegalArgument(`Aggregator [${name}] of type [${type}] cannot accept sub-aggregations`);
  }
  return { ...definition, step };
}

interface Frame {
  readonly type: string;
  readonly body: JsonObject;
  readonly meta?: JsonObject;
  readonly below?: JsonObject;
}

function readFrame(name: string, frame: JsonObject): Frame {
  let found: Partial<Frame> = {};
  for (const [key, value] of frame) {
    const fail = (reason: string): never => {
      throw parsingError(reason, positionOf(frame, key));
    };
    if (!isObject(value)) {
      return fail(`Expected [START_OBJECT] under [${key}], but got a [${tokenName(value)}] in [${name}]`);
    }
    if (key === 'meta') found = { ...found, meta: value };
    else if (key === 'aggs' || key === 'aggregations') {
      if (found.below) fail(`Found two sub aggregation definitions under [${name}]`);
      found = { ...found, below: value };
    } else {
      if (found.type) fail(`Found two aggregation type definitions in [${name}]: [${found.type}] and [${key}]`);
      parserFor(key, frame);
      found = { ...found, type: key, body: value };
    }
  }
  const { type, body } = found;
  if (type !== undefined && body) return { ...found, type, body };
  throw parsingError(`Missing definition for aggregation [${name}]`, positionOf(frame));
}

function parserFor(type: string, frame: JsonObject): AggregationParser {
  const parser = PARSERS.get(type);
  if (parser) return parser;
  if (UNSUPPORTED_TYPES.includes(type)) throw unsupported(`the [${type}] aggregation`);
  const position = positionOf(frame, type);
  throw parsingError(
    `Unknown aggregation type [${type}]${didYouMean(type, [...AGGREGATION_TYPES, ...UNSUPPORTED_TYPES])}`,
    position,
    badRequest('named_object_not_found_exception', `${positionPrefix(position)}unknown field [${type}]`),
  );
}

function depthOf({ parent }: Definition): number {
  return parent ? depthOf(parent) + 1 : 1;
}
