// The snippet that follows a key: the shape of its value, with the keys that it cannot do without.
import {
  alternativesOf,
  definitionOf,
  type Member,
  memberOf,
  type ObjectDefinition,
  type Shape,
  type Type,
} from '../../schemas';
import { choicesOf } from '../typing/scalars';
import { quoteInSnippet } from './suggestion';
import { USUAL_KEYS } from './usual-keys';

/** Stands for a tab stop until they are numbered. */
const STOP = '\u0001';
const EMPTY_OBJECT = `{${STOP}}`;
const NAMED_PATHS = `"buckets_path": { "\${${STOP}:name}": "${STOP}" }`;
const DEEPEST = 4;
const MOST_CHOICES = 12;
const USUALLY_LISTS = ['Fields', 'Ids', 'Sort'];

/** `depth` is 1 under a key that the user chose, where a short form is the usual one. */
export function valueSnippet(type: Type, depth: number = 0): string {
  return numberStops(skeletonOf(type, depth));
}

/** An object of a tagged union, such as a field of one type. */
export function variantSnippet(tag: string, value: string, id: string): string {
  const others = usualMembers(definitionOf(id) as ObjectDefinition).filter(({ name }) => name !== tag);
  return numberStops(objectOf([`"${tag}": ${quoteInSnippet(value)}`, ...others.map((each) => lineOf(each, 1))]));
}

function numberStops(skeleton: string): string {
  let count = 0;
  return skeleton.replace(new RegExp(`(\\$\\{)?${STOP}`, 'g'), (_, opening?: string) => {
    return `${opening ?? '$'}${++count}`;
  });
}

function skeletonOf(type: Type, depth: number): string {
  const alternatives = alternativesOf(type);
  const choices = alternatives.flatMap(choicesOf).filter(({ deprecation }) => !deprecation);
  const first = alternatives[0]?.shape;
  if (first?.kind === 'boolean' && alternatives.length === 1) return `\${${STOP}|true,false|}`;
  const isClosedSet = alternatives.every(({ shape }) => shape.kind === 'enum' && !shape.open);
  const isPlain = choices.every(({ name }) => /^[\w.-]+$/.test(name));
  if (isClosedSet && isPlain && choices.length > 1 && choices.length <= MOST_CHOICES) {
    return `"\${${STOP}|${choices.map(({ name }) => name).join(',')}|}"`;
  }
  if (alternatives[0]?.names.includes('FieldValue')) return `"${STOP}"`;
  const list = alternatives.find(({ shape }) => shape.kind === 'array')?.shape;
  const prefersList = list && (first.kind === 'object' || USUALLY_LISTS.includes(alternatives[0].names[0]));
  return first ? skeletonOfShape(prefersList ? list : first, depth) : STOP;
}

function skeletonOfShape(shape: Shape, depth: number): string {
  switch (shape.kind) {
    case 'object':
      return skeletonOfObject(shape, depth);
    case 'map':
      return shape.single && depth < DEEPEST ? objectOf([chosenKeyLine(shape.value, depth)]) : EMPTY_OBJECT;
    case 'tagged':
      return objectOf([`"${shape.tag}": "${STOP}"`]);
    case 'array':
      return `[${STOP}]`;
    case 'string':
    case 'enum':
      return `"${STOP}"`;
    case 'literal':
      return typeof shape.value === 'string' ? quoteInSnippet(shape.value) : String(shape.value);
    default:
      return STOP;
  }
}

function skeletonOfObject(definition: ObjectDefinition, depth: number): string {
  if (depth >= DEEPEST) return EMPTY_OBJECT;
  const shorthand = depth > 0 && definition.id !== 'Script' && memberOf(definition, definition.shorthand ?? '');
  if (shorthand) return `"${STOP}"`;
  const lines = usualMembers(definition).map((member) =>
    // A script reads each path under a name of its own.
    member.name === 'buckets_path' && /Bucket(?:Script|Selector)/.test(definition.id)
      ? NAMED_PATHS
      : lineOf(member, depth + 1),
  );
  const takesField = definition.otherKeys?.single && definition.id.startsWith('query_dsl.');
  if (takesField) lines.push(chosenKeyLine(definition.otherKeys.value, depth));
  return lines.length > 0 ? objectOf(lines) : EMPTY_OBJECT;
}

function usualMembers(definition: ObjectDefinition): Member[] {
  const isAggregation = definition.id.startsWith('aggregations.');
  const usual = USUAL_KEYS.get(definition.id) ?? (isAggregation ? ['field', 'buckets_path'] : []);
  const required = definition.members.filter(({ required, variant }) => required && !variant);
  return [...new Set([...usual.flatMap((name) => memberOf(definition, name) ?? []), ...required])];
}

function lineOf({ name, type }: Member, depth: number): string {
  return `${quoteInSnippet(name)}: ${skeletonOf(type, depth)}`;
}

function chosenKeyLine(value: Type, depth: number): string {
  return `"\${${STOP}:field}": ${skeletonOf(value, depth + 1)}`;
}

function objectOf(lines: readonly string[]): string {
  return `{\n\t${lines.join(',\n').replaceAll('\n', '\n\t')}\n}`;
}
