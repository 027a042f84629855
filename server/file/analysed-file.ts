// A file with all that is known about it. After an edit, only the edited requests and those that read what they
// set up are looked at again.
import {
  directiveProblems,
  parseRequestFile,
  reparseRequestFile,
  type RequestFile,
  type RequestNode,
} from '../../syntax';
import { type Finding, shiftFinding } from '../common/finding';
import { Context, type Write } from '../context/context';
import { NO_SURROUNDINGS, type Surroundings } from '../context/facts';
import type { Reading } from '../reading/reading';
import { Changes } from './changes';
import { analyseRequest, type RequestAnalysis } from './request-analysis';

export class AnalysedFile {
  /** About where the text last changed. */
  lastEdit = 0;
  private parsed: RequestFile = parseRequestFile('');
  private analyses: RequestAnalysis[] = [];
  private contextAtEnd = new Context(NO_SURROUNDINGS);

  constructor(
    text: string,
    private outside: Surroundings = NO_SURROUNDINGS,
  ) {
    this.update(text);
  }

  get file(): RequestFile {
    return this.parsed;
  }

  get surroundings(): Surroundings {
    return this.outside;
  }

  /** The names in its `# @connection` directives. */
  get connections(): string[] {
    return this.contextAtEnd.connectionNames();
  }

  update(text: string, surroundings: Surroundings = this.outside): void {
    const before = this.parsed;
    const hasNewSurroundings = surroundings !== this.outside;
    this.outside = surroundings;
    if (hasNewSurroundings) this.revisit(0, new Context(surroundings), new Changes({ touchesEverything: true }));
    this.parsed = reparseRequestFile(before, text);
    if (this.parsed !== before) this.analyse(before.requests);
  }

  /** In order, with offsets into the present text. */
  findings(): Finding[] {
    const findings: Finding[] = [...this.parsed.problems, ...directiveProblems(this.parsed)];
    this.analyses.forEach(({ reading, findings: own }, index) => {
      if (own.length === 0) return;
      const shift = this.parsed.requests[index].start - reading.request.start;
      for (const each of own) if (!this.isSettledBelow(each)) findings.push(shiftFinding(each, shift));
    });
    return findings.sort((first, second) => first.start - second.start);
  }

  /** The facts in force just above the request with that index. */
  contextBefore(index: number): Context {
    const context = new Context(this.outside);
    for (let above = 0; above < index; above++) {
      for (const write of this.analyses[above].trace.writes) context.apply(write);
    }
    return context;
  }

  /** Its offsets are those of the text at the time: add `shift` to them. */
  readingAt(index: number): { reading: Reading; shift: number } {
    const { reading } = this.analyses[index];
    return { reading, shift: this.parsed.requests[index].start - reading.request.start };
  }

  private isSettledBelow({ unlessDefined }: Finding): boolean {
    return unlessDefined !== undefined && this.contextAtEnd.isFromFile(unlessDefined.kind, unlessDefined.name);
  }

  private analyse(oldRequests: readonly RequestNode[]): void {
    const { file, analyses: old } = this;
    const { above, below } = unchangedEnds(oldRequests, file.requests);
    const [oldEnd, end] = [old.length - below, file.requests.length - below];
    const context = this.contextBefore(above);
    const edited = file.requests.slice(above, end).map((request) => analyseRequest(file.text, request, context));
    const changes = new Changes();
    changes.compare(writesOf(old.slice(above, oldEnd)), writesOf(edited));
    this.analyses = old.slice(0, above).concat(edited, old.slice(oldEnd));
    if (edited.length > 0) this.lastEdit = file.requests[above].start;
    if (!changes.isEmpty) this.revisit(end, context, changes);
  }

  /** Checks again each request from `first` on that reads a changed fact. */
  private revisit(first: number, context: Context, changes: Changes): void {
    const { file, analyses } = this;
    for (let index = first; index < analyses.length; index++) {
      const { trace } = analyses[index];
      if (changes.affects(trace)) {
        analyses[index] = analyseRequest(file.text, file.requests[index], context, analyses[index]);
        changes.compare(trace.writes, analyses[index].trace.writes);
      } else if (trace.writes.length > 0) {
        for (const write of trace.writes) context.apply(write);
        changes.settle(trace.writes);
      }
    }
    context.stopTrace();
    this.contextAtEnd = context;
  }
}

function writesOf(analyses: readonly RequestAnalysis[]): Write[] {
  return analyses.flatMap(({ trace }) => trace.writes);
}

/** How many requests at the top and at the bottom an edit has at most moved. */
function unchangedEnds(before: readonly RequestNode[], now: readonly RequestNode[]): { above: number; below: number } {
  const limit = Math.min(before.length, now.length);
  let above = 0;
  while (above < limit && before[above] === now[above]) above++;
  let below = 0;
  while (above + below < limit && isSame(before[before.length - 1 - below], now[now.length - 1 - below])) below++;
  return { above, below };
}

function isSame(first: RequestNode, second: RequestNode): boolean {
  return (first.origin ?? first) === (second.origin ?? second);
}
