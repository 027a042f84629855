// An explanation as Markdown. Whatever came from a query or a document stands in code spans, so it stays text.
import { parseExactJson, printExactJson } from '../../syntax';
import type { Finding, MatchExplanation } from './types';
import { code, fenceFor } from './wording';

const SHOWN_TERMS = 50;

export function explanationText({ summary, findings }: MatchExplanation): string {
  return `${[summary, ...findings.flatMap(findingBlocks)].join('\n\n')}\n`;
}

function findingBlocks({ path, clause, message, queryTerms, documentTerms, suggestion }: Finding): string[] {
  const terms = [termLine('The query looks for', queryTerms), termLine('The document has', documentTerms)].flat();
  return [
    `## ${path}`,
    jsonBlock(clause),
    message,
    ...(terms.length > 0 ? [terms.join('\n')] : []),
    ...(suggestion ? ['This matches:', jsonBlock(suggestion)] : []),
  ];
}

function termLine(label: string, terms: readonly string[] | undefined): string[] {
  if (!terms) return [];
  const more = terms.length > SHOWN_TERMS ? ` and ${terms.length - SHOWN_TERMS} more` : '';
  return [`- ${label}: ${terms.slice(0, SHOWN_TERMS).map(code).join(' ') || 'nothing'}${more}`];
}

function jsonBlock(json: string): string {
  const fence = fenceFor(json, 3);
  return `${fence}json\n${json.length <= 100 ? json : printExactJson(parseExactJson(json), 2)}\n${fence}`;
}
