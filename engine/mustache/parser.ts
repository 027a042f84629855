// Mustache as Elasticsearch's Java library reads it.

export type TemplateNode =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'value'; readonly name: string; readonly isRaw: boolean }
  | Section;

export interface Section {
  readonly kind: 'section' | 'inverted';
  readonly name: string;
  readonly children: TemplateNode[];
  readonly start: number;
  readonly end: number;
}

export class TemplateError extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}

const DEEPEST = 200;
const TAKES_ONE_NAME = /^(tojson|join)$|^join delimiter='.*'$/i;

export function parseTemplate(source: string): TemplateNode[] {
  return new TemplateParser(source).parse();
}

class TemplateParser {
  private readonly root: TemplateNode[] = [];
  private readonly open: Section[] = [];
  private delimiters = ['{{', '}}'];
  private position = 0;

  constructor(private readonly source: string) {}

  parse(): TemplateNode[] {
    const { source } = this;
    for (let start; (start = source.indexOf(this.delimiters[0], this.position)) >= 0;) this.readTag(start);
    this.addText(source.length);
    const unclosed = this.open.at(-1);
    if (unclosed) throw this.error(`Failed to close '${unclosed.name}' tag`, unclosed.start, unclosed.end);
    return this.root;
  }

  private get nodes(): TemplateNode[] {
    return this.open.at(-1)?.children ?? this.root;
  }

  private readTag(start: number): void {
    const { source, delimiters } = this;
    const close = source.indexOf(delimiters[1], start + delimiters[0].length);
    if (close < 0) throw this.error('Improperly closed variable', start, source.length);
    const content = source.slice(start + delimiters[0].length, close);
    let end = close + delimiters[1].length;
    if (content.trim() === '') throw this.error('Empty mustache', start, end);
    if (content.startsWith('{') && !content.endsWith('}') && source[end++] !== '}') {
      throw this.error('Improperly closed variable', start, end - 1);
    }
    const sigil = /^[#^/!=&{><$?%]?/.exec(content)?.[0] ?? '';
    const name = content.slice(sigil.length).replace(/\}$/, '').trim();
    this.skipTag(start, end, '#^/!'.includes(sigil || ' '));
    this.applyTag(sigil, name, start, end);
  }

  /** A line with nothing on it but a section's tag or a comment leaves no trace. */
  private skipTag(start: number, end: number, mayStandAlone: boolean): void {
    const lineStart = this.source.lastIndexOf('\n', start) + 1;
    const lineBreak = /^\r?\n/.exec(this.source.slice(end, end + 2))?.[0];
    const isAlone = mayStandAlone && lineBreak && this.source.slice(lineStart, start).trim() === '';
    this.addText(isAlone ? lineStart : start);
    this.position = isAlone ? end + lineBreak.length : end;
  }

  private applyTag(sigil: string, name: string, start: number, end: number): void {
    if (sigil === '#' || sigil === '^') {
      const section: Section = { kind: sigil === '#' ? 'section' : 'inverted', name, children: [], start, end };
      this.nodes.push(section);
      if (this.open.push(section) > DEEPEST) throw this.error('Sections are nested too deeply', start, end);
    } else if (sigil === '/') this.closeSection(name, start, end);
    else if (sigil === '=') {
      this.delimiters = name.replace(/=$/, '').trim().split(/\s+/);
      if (this.delimiters.length !== 2) throw this.error('Invalid delimiter string', start, end);
    } else if (sigil === '>' || sigil === '<') {
      throw this.error(`Cannot expand '${name}' because partial templates are not supported`, start, end);
    } else if (sigil !== '!' && sigil !== '%') this.nodes.push({ kind: 'value', name, isRaw: sigil !== '' });
  }

  private closeSection(name: string, start: number, end: number): void {
    const section = this.open.pop();
    if (section?.name !== name)
      throw this.error(`Mismatched start/end tags: ${section?.name ?? null} != ${name}`, start, end);
    const [only, second] = section.children;
    if (section.kind === 'section' && TAKES_ONE_NAME.test(name) && (only?.kind !== 'text' || second)) {
      const problem = `Mustache function [${name.split(' ')[0]}] must contain one and only one identifier`;
      throw new TemplateError(problem, section.start, end);
    }
  }

  private addText(end: number): void {
    if (end > this.position) this.nodes.push({ kind: 'text', text: this.source.slice(this.position, end) });
  }

  private error(problem: string, start: number, end: number): TemplateError {
    const line = this.source.slice(0, start).split('\n').length;
    return new TemplateError(`${problem} @[query-template:${line}]`, start, end);
  }
}
