// Highlighted fragments, cut at the tags that the request asked for. Everything else in them stays text.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { listAt, objectAt, textAt } from './json';

export type Fragment = readonly { readonly text: string; readonly marked: boolean }[];

/** An opening tag and the tag that closes it. */
export type TagPair = readonly [string, string];

const STYLED_TAGS = Array.from({ length: 10 }, (_, at): TagPair => [`<em class="hlt${at + 1}">`, '</em>']);

export function highlightTags(request: ExactJson | undefined, field: string): TagPair[] {
  const highlight = exactJsonAt(request, 'highlight');
  const fields = listAt(highlight, 'fields') ?? [exactJsonAt(highlight, 'fields')];
  const own = fields.flatMap((group) => [...(objectAt(group) ?? [])]).find(([name]) => covers(name, field))?.[1];
  return tagsIn(own) ?? tagsIn(highlight) ?? [['<em>', '</em>']];
}

function covers(pattern: string, field: string): boolean {
  const literals = pattern.split('*').map((part) => part.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`).test(field);
}

function tagsIn(options: ExactJson | undefined): TagPair[] | undefined {
  if (textAt(options, 'tags_schema') === 'styled') return STYLED_TAGS;
  const [opening, closing] = ['pre_tags', 'post_tags'].map((key) =>
    [exactJsonAt(options, key)].flat().filter((tag) => typeof tag === 'string'),
  );
  if (opening.length === 0 || closing.length === 0) return undefined;
  return opening.map((tag, at): TagPair => [tag, closing[at % closing.length]]);
}

export function splitFragment(text: string, tags: readonly TagPair[]): Fragment {
  const parts: Fragment[number][] = [];
  const usable = tags.filter(([opening, closing]) => opening !== '' && closing !== '');
  let offset = 0;
  for (;;) {
    const [next] = usable
      .map(([opening, closing]) => ({ opening, closing, start: text.indexOf(opening, offset) }))
      .filter(({ start }) => start >= 0)
      .sort((first, second) => first.start - second.start);
    const end = next ? text.indexOf(next.closing, next.start + next.opening.length) : -1;
    if (end < 0) break;
    parts.push({ text: text.slice(offset, next.start), marked: false });
    parts.push({ text: text.slice(next.start + next.opening.length, end), marked: true });
    offset = end + next.closing.length;
  }
  return [...parts, { text: text.slice(offset), marked: false }].filter((part) => part.text !== '');
}
