// The values that the model allows at a place.
import { type Alternative, alternativesOf, definitionOf, type TaggedDefinition, type Type } from '../../schemas';
import type { ValueCursor } from '../reading/cursor';
import type { Place } from '../typing/place';
import { choicesOf } from '../typing/scalars';
import { tagValuesOf } from '../typing/tags';
import { itemAlternatives } from '../typing/type-value';
import { valueSnippet, variantSnippet } from './skeletons';
import { type Candidate, quoteInSnippet, RANK } from './suggestion';

export interface ValueCandidate extends Candidate {
  /** The whole value as a snippet. Without one, the label is a string's content. */
  readonly snippet?: string;
}

export function modelValues(cursor: ValueCursor): ValueCandidate[] {
  const tagged = taggedBy(cursor);
  if (tagged) return tagValues(tagged);
  if (cursor.untypedPath) return [];
  const alternatives = scalarAlternatives(cursor.place.type);
  const isInString = cursor.node?.kind === 'string' && cursor.node.quotes !== 'none';
  const choices = alternatives.flatMap((alternative) =>
    choicesOf(alternative).map((choice): ValueCandidate => ({
      label: choice.name,
      kind: 'value',
      documentation: choice,
      rank: choice.deprecation ? RANK.last : RANK.ordinary,
      snippet: alternative.shape.kind === 'boolean' ? choice.name : undefined,
    })),
  );
  return isInString ? choices : [...choices, ...structures(cursor.place)];
}

/** Every form that a single string, number or boolean could stand for. */
export function scalarAlternatives(type: Type): Alternative[] {
  const direct = alternativesOf(type);
  return [...direct, ...itemAlternatives(direct)].flatMap((alternative) => {
    const { shape } = alternative;
    const shorthand = shape.kind === 'object' && shape.members.find(({ name }) => name === shape.shorthand);
    return shorthand ? scalarAlternatives(shorthand.type) : [alternative];
  });
}

/** A tag that names no object yet has no place of its own. */
function taggedBy({ place, untypedPath }: ValueCursor): TaggedDefinition | undefined {
  const [tagged, key] = untypedPath ? [place.tagged, untypedPath.join('.')] : [place.parent?.tagged, place.key?.value];
  return tagged?.tag === key ? tagged : undefined;
}

function tagValues(tagged: TaggedDefinition): ValueCandidate[] {
  const variants = new Map(tagged.variants);
  return tagValuesOf(tagged).map((label) => ({
    label,
    kind: 'value',
    documentation: definitionOf(variants.get(label) ?? ''),
  }));
}

/** Whole objects and lists. */
function structures({ type }: Place): ValueCandidate[] {
  return alternativesOf(type).flatMap(({ shape }): ValueCandidate[] => {
    if (shape.kind === 'tagged') return variantObjects(shape);
    if (shape.kind === 'array') return [{ label: '[]', kind: 'snippet', snippet: '[$1]', rank: RANK.poor }];
    if (shape.kind !== 'object' && shape.kind !== 'map') return [];
    const snippet = valueSnippet(shape.kind === 'map' ? shape : shape.id);
    const clauses = (shape.kind === 'object' ? shape.members : [])
      .filter(({ variant, hidden, deprecation }) => variant && !hidden && !deprecation)
      .map((member): ValueCandidate => {
        const inside = `${quoteInSnippet(member.name)}: ${valueSnippet(member.type)}`.replaceAll('\n', '\n\t');
        return { label: member.name, kind: 'snippet', documentation: member, snippet: `{\n\t${inside}\n}` };
      });
    return [{ label: '{}', kind: 'snippet', snippet, rank: RANK.good }, ...clauses];
  });
}

function variantObjects(tagged: TaggedDefinition): ValueCandidate[] {
  const variants = new Map(tagged.variants);
  return tagValues(tagged).map((value) => ({
    ...value,
    kind: 'snippet',
    snippet: variantSnippet(tagged.tag, value.label, variants.get(value.label) ?? ''),
  }));
}
