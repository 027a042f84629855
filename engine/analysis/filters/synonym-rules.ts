// Reads synonym rules into a tree of words, after running them through the steps that come before the filter.
import { asUserError, badRequest, illegalArgument, type Settings, unsupported } from '../../common';
import { ChainAnalyzer } from '../chain';
import { type Chain, incrementAt } from '../components';
import type { Analyzer, Token } from '../types';
import { ruleList } from '../word-lists';

type Words = readonly string[];

export interface SynonymMatch {
  /** How many tokens it covers. */
  readonly length: number;
  readonly replacements: readonly Words[];
  readonly keepsOriginal: boolean;
}

interface Node {
  readonly next: Map<string, Node>;
  readonly replacements: Map<string, Words>;
  keepsOriginal: boolean;
}

export class SynonymRules {
  private readonly root = newNode();
  private readonly analyzer: Analyzer;
  private readonly expands: boolean;
  private readonly lenient: boolean;

  constructor(settings: Settings, preceding: Chain) {
    if (settings.has('synonyms_set')) throw unsupported('[synonyms_set]; list the [synonyms] inline');
    const rules = ruleList(settings, 'synonyms');
    if (!rules) {
      throw illegalArgument('synonym requires either `synonyms`, `synonyms_set` or `synonyms_path` to be configured');
    }
    this.analyzer = analyzerForRules(preceding);
    this.expands = settings.boolean('expand') ?? true;
    this.lenient = settings.boolean('lenient') ?? settings.boolean('updateable') ?? false;
    const lines = rules.flatMap((rule) => rule.split('\n'));
    const isWordNet = settings.string('format')?.toLowerCase() === 'wordnet';
    (isWordNet ? fromWordNet(lines) : lines).forEach((line, at) => this.addLine(line, at + 1));
  }

  /** The longest rule that fits at `start`. */
  find(tokens: readonly Token[], start: number): SynonymMatch | undefined {
    let match: SynonymMatch | undefined;
    let node: Node | undefined = this.root;
    for (let at = start; at < tokens.length && (node = node.next.get(tokens[at].term)); at++) {
      const { replacements, keepsOriginal } = node;
      if (replacements.size > 0)
        match = { length: at - start + 1, replacements: [...replacements.values()], keepsOriginal };
    }
    return match;
  }

  private addLine(line: string, number: number): void {
    if (line === '' || line.startsWith('#')) return;
    try {
      this.addRule(line);
    } catch (error) {
      const cause = badRequest('parse_exception', `Invalid synonym rule at line ${number}`, asUserError(error));
      throw illegalArgument('failed to build synonyms', cause);
    }
  }

  private addRule(line: string): void {
    const sides = splitUnescaped(line, '=>');
    if (sides.length > 2) throw illegalArgument('more than one explicit mapping specified on the same line');
    const [inputs = [], outputs] = sides.map((side) => splitUnescaped(side, ',').map((entry) => this.analyze(entry)));
    const equivalent = sides.length === 1 && this.expands;
    inputs.forEach((input, at) => {
      const targets = equivalent ? inputs.toSpliced(at, 1) : sides.length > 1 ? outputs : [inputs[0]];
      for (const target of targets) if (input && target) this.add(input, target, equivalent);
    });
  }

  private add(input: Words, output: Words, keepsOriginal: boolean): void {
    let node = this.root;
    for (const word of input) {
      const next = node.next.get(word) ?? newNode();
      node.next.set(word, next);
      node = next;
    }
    node.replacements.set(output.join('\0'), output);
    node.keepsOriginal ||= keepsOriginal;
  }

  /** Undefined for a bad entry in a lenient filter. */
  private analyze(entry: string): Words | undefined {
    const text = entry.replace(/\\(.)/gs, '$1').trim();
    const { tokens } = this.analyzer.analyze(text);
    const odd = tokens.findIndex((_, at) => incrementAt(tokens, at) !== 1);
    const hasEmpty = tokens.some(({ term }) => term === '');
    if (tokens.length > 0 && odd < 0 && !hasEmpty) return tokens.map(({ term }) => term);
    if (this.lenient) return undefined;
    if (hasEmpty) throw illegalArgument(`term: ${text} analyzed to a zero-length token`);
    if (odd < 0) throw illegalArgument(`term: ${text} was completely eliminated by analyzer`);
    throw illegalArgument(
      `term: ${text} analyzed to a token (${tokens[odd].term}) with position increment != 1 (got: ${incrementAt(tokens, odd)})`,
    );
  }
}

function newNode(): Node {
  return { next: new Map(), replacements: new Map(), keepsOriginal: false };
}

function analyzerForRules(preceding: Chain): Analyzer {
  const filters = preceding.filters.flatMap(({ name, step }) => {
    const { onSynonymRules = step } = step;
    if (onSynonymRules === 'reject') throw illegalArgument(`Token filter [${name}] cannot be used to parse synonyms`);
    return onSynonymRules === 'skip' ? [] : { name, step: onSynonymRules };
  });
  return new ChainAnalyzer('synonyms', { ...preceding, filters });
}

function splitUnescaped(text: string, separator: string): string[] {
  return text.split(new RegExp(String.raw`(?<=(?:^|[^\\])(?:\\\\)*)${separator}`)).filter((part) => part !== '');
}

/** Lines such as `s(100001,1,'word',n,1,0).` with one number are one set of synonyms. */
function fromWordNet(lines: readonly string[]): string[] {
  const sets = new Map<string, string[]>();
  for (const line of lines) {
    const word = line.slice(line.indexOf("'") + 1, line.lastIndexOf("'")).replaceAll("''", "'");
    const key = line.slice(2, 11);
    sets.set(key, [...(sets.get(key) ?? []), word.replace(/[\\,=#]/g, '\\$&')]);
  }
  return [...sets.values()].map((words) => words.join(','));
}
