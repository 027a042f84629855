// How scores came about, from `_explain` or from a search with `"explain": true`.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { listAt, objectAt, textAt } from './json';

export interface ScoreNode {
  readonly value: string;
  readonly description: string;
  readonly details: readonly ScoreNode[];
}

export interface ExplainedHit {
  readonly title: string;
  readonly matched: boolean;
  readonly root: ScoreNode;
}

export function readScores(response: ExactJson | undefined): ExplainedHit[] | undefined {
  const explained = (listAt(response, 'hits', 'hits') ?? [response]).flatMap((hit) => {
    const explanation = objectAt(hit, '_explanation') ?? objectAt(hit, 'explanation');
    if (!explanation?.has('description')) return [];
    const title = [textAt(hit, '_index'), textAt(hit, '_id')].filter(Boolean).join(' / ');
    return [{ title, matched: exactJsonAt(hit, 'matched') !== false, root: readNode(explanation) }];
  });
  return explained.length > 0 ? explained : undefined;
}

function readNode(node: ExactJson): ScoreNode {
  const details = (listAt(node, 'details') ?? []).map(readNode);
  return { value: textAt(node, 'value') ?? '', description: textAt(node, 'description') ?? '', details };
}
