// Grok: a regular expression in Ruby's dialect, with `%{PATTERN:field:type}` for the named parts.
import { illegalArgument, numberFormat, unsupported } from '../common';
import { double, float, JsonObject, type JsonValue, wholeNumber } from '../json';
import { compileJavaPattern, type JavaPattern } from '../regex';
import { isProductPattern, standardPatterns } from './patterns';

export interface GrokOptions {
  /** Further names, which win over the standard ones. */
  readonly definitions?: ReadonlyMap<string, string>;
  /** `ecs_compatibility: v1`. */
  readonly usesEcsNames?: boolean;
}

export interface Grok {
  /** The captures under their names as written, dots included. Undefined if the text does not match. */
  match(text: string): JsonObject | undefined;
  /** Also says which of several patterns it was. */
  trace(text: string): { captures: JsonObject; patternIndex: number } | undefined;
}

interface Capture {
  readonly name: string;
  readonly type: string | undefined;
}

const REFERENCE = /%\{(\w+)(?::([\p{L}\d@[\]_:.-]+))?\}/u;
const GROUP_START = /\(\?<([^=!][^>]*)>|\(\?[imx]*(?:-[imx]+)?[:)]/u;
const CLASS = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/u;
const ESCAPE_OR_BRACE = /\\[pPx]\{\w*\}|\\.|\{\d*,?\d*\}|[{]/u;
const TOKEN = new RegExp([REFERENCE, GROUP_START, CLASS, ESCAPE_OR_BRACE].map(({ source }) => source).join('|'), 'gsu');
const POSIX_CLASSES = new Map(
  Object.entries({
    ...{
      alnum: '\\p{L}\\p{Nd}',
      alpha: '\\p{L}',
      digit: '0-9',
      lower: '\\p{Ll}',
      upper: '\\p{Lu}',
      punct: '\\p{Punct}',
    },
    ...{
      space: '\\s',
      blank: ' \\t',
      xdigit: '0-9A-Fa-f',
      word: '\\p{L}\\p{Nd}_',
      print: '\\p{Print}',
      graph: '\\p{Graph}',
    },
  }),
);
/** Ruby's `\w` is ASCII, but its `\b` knows every letter. */
const WORD_BOUNDARY = '(?U:\\b)';
const LONGEST_EXPANSION = 200_000;
const cache = new Map<string, Grok>();
let standard: ReadonlyMap<string, string> | undefined;

/** Several patterns are alternatives of one expression: the one that matches furthest left wins, then the first. */
export function compileGrok(patterns: string | readonly string[], options: GrokOptions = {}): Grok {
  const list = [patterns].flat();
  // A script asks again for each document, with one pattern and no options.
  const isPlain = typeof patterns === 'string' && !options.definitions && !options.usesEcsNames;
  const key = isPlain ? ` ${patterns}` : JSON.stringify([list, [...(options.definitions ?? [])], options.usesEcsNames]);
  const grok = cache.get(key) ?? new CompiledGrok(list, options);
  if (cache.size >= 200) cache.clear();
  cache.set(key, grok);
  return grok;
}

class CompiledGrok implements Grok {
  private readonly captures: Capture[] = [];
  private readonly expression: JavaPattern;
  private length = 0;

  constructor(
    private readonly patterns: readonly string[],
    private readonly options: GrokOptions,
  ) {
    const alternatives = patterns.map((pattern, at) => `(?<p${at}>${this.expand(pattern, [])})`);
    // In Ruby `^` and `$` always match at line breaks, and only `\n` is one.
    this.expression = compileJavaPattern(alternatives.join('|'), 'md');
  }

  match(text: string): JsonObject | undefined {
    return this.trace(text)?.captures;
  }

  trace(text: string): { captures: JsonObject; patternIndex: number } | undefined {
    const [match] = this.expression.findAll(text, 1);
    if (!match) return undefined;
    const boundsOf = (group: string): readonly [number, number] | undefined =>
      match[this.expression.groupNames.get(group) ?? -1];
    const captures = new JsonObject();
    this.captures.forEach(({ name, type }, at) => {
      const bounds = boundsOf(`c${at}`);
      if (!bounds) return;
      const [earlier, value] = [captures.get(name), convert(text.slice(...bounds), type)];
      captures.set(name, earlier === undefined ? value : [earlier, value].flat());
    });
    return { captures, patternIndex: this.patterns.findIndex((_, at) => boundsOf(`p${at}`)) };
  }

  /** `path` holds the names being expanded around it. */
  private expand(pattern: string, path: readonly string[]): string {
    this.length += pattern.length;
    if (this.length > LONGEST_EXPANSION || path.length > 100) {
      throw illegalArgument('Can not convert grok patterns to regular expression');
    }
    return pattern.replace(TOKEN, (token, name?: string, target?: string, groupName?: string) => {
      if (name !== undefined)
        return `${this.openGroup(target, path)}${this.expand(this.define(name, path), [...path, name])})`;
      return groupName === undefined ? inJavaDialect(token) : this.openGroup(groupName, path);
    });
  }

  private openGroup(target: string | undefined, path: readonly string[]): string {
    if (target === undefined) return '(?:';
    const owner = path.at(-1);
    if (this.options.usesEcsNames && owner !== undefined && !this.options.definitions?.has(owner)) {
      throw unsupported(`the ECS field names of the grok pattern [${path[0]}]`);
    }
    const [name, type] = target.split(':');
    return `(?<c${this.captures.push({ name, type }) - 1}>`;
  }

  private define(name: string, path: readonly string[]): string {
    if (path.includes(name)) throw illegalArgument(`circular reference detected: ${[...path, name].join('->')}`);
    const definition = this.options.definitions?.get(name) ?? (standard ??= standardPatterns()).get(name);
    if (definition !== undefined) return definition;
    if (isProductPattern(name)) throw unsupported(`the grok pattern [${name}]`);
    throw illegalArgument(`Unable to find pattern [${name}] in Grok's pattern dictionary`);
  }
}

function inJavaDialect(token: string): string {
  if (token.startsWith('(')) return token.replaceAll('m', 's');
  if (token.startsWith('{')) return /\d/.test(token) ? token.replace('{,', '{0,') : `\\${token}`;
  if (token === '\\h' || token === '\\H') return token === '\\h' ? '[0-9A-Fa-f]' : '[^0-9A-Fa-f]';
  if (token === '\\b') return WORD_BOUNDARY;
  if (/^\\[1-9k]/.test(token)) throw unsupported('a back reference in a grok pattern');
  if (!token.startsWith('[')) return token;
  return token.replace(
    /\[:(\w+):\]|\\./gs,
    (part, name?: string) => POSIX_CLASSES.get(part === '\\h' ? 'xdigit' : (name ?? '')) ?? part,
  );
}

function convert(text: string, type: string | undefined): JsonValue {
  if (type === 'boolean') return text.toLowerCase() === 'true';
  if (type === 'int' || type === 'long') {
    const value = /^[-+]?\d+$/.test(text) ? BigInt(text) : undefined;
    if (value === undefined || BigInt.asIntN(type === 'int' ? 32 : 64, value) !== value) throw numberFormat(text);
    return wholeNumber(value);
  }
  if (type !== 'float' && type !== 'double') return text;
  if (!/^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?[fd]?\s*$/i.test(text)) throw numberFormat(text);
  return (type === 'float' ? float : double)(Number.parseFloat(text));
}
