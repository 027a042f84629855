import { decodeHTMLStrict } from 'entities/decode';
import type { Settings } from '../../common';
import type { CharFilter } from '../components';
import { type Replacement, rewrite } from './rewriting';

/** These vanish; any other tag becomes a line break. */
const INLINE_TAGS = new Set(
  `a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select small span strike
  strong sub sup textarea tt u var`.split(/\s+/),
);
const NAME = String.raw`[:_\p{ID_Start}][-.:\p{ID_Continue}]*`;
const ATTRIBUTES = String.raw`(?:\s+${NAME}(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>][^\s>]*))?)*`;
const MARKUP = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$)`,
    String.raw`<!\[CDATA\[(?<data>[^]*?)(?:\]\]>|$)`,
    String.raw`<[!?][^>]*>`,
    String.raw`<\s*(?<hidden>script|style)${ATTRIBUTES}\s*>[^]*?(?:<\/\s*\k<hidden>\s*>|$)`,
    String.raw`<\s*(?<opened>${NAME})${ATTRIBUTES}\s*\/?>`,
    String.raw`<\/\s*(?<closed>${NAME})\s*>`,
    String.raw`&(?<entity>#\d+|#x[\da-f]+|[a-z][a-z\d]*);`,
    String.raw`<\/?\s*(?<unfinished>${NAME})$`,
  ].join('|'),
  'giu',
);
const CDATA_OPENING = '<![CDATA['.length;

export function htmlStripCharFilter(settings: Settings): CharFilter {
  const kept = new Set(settings.list('escaped_tags')?.map((tag) => tag.toLowerCase()));
  return {
    normalizes: false,
    apply: (input) =>
      rewrite(
        input,
        [...input.matchAll(MARKUP)].flatMap((match) => replacementsFor(match, kept)),
      ),
  };
}

function replacementsFor(match: RegExpExecArray, kept: ReadonlySet<string>): Replacement[] {
  const { data, hidden, opened, closed, unfinished, entity } = match.groups as Partial<Record<string, string>>;
  const start = match.index;
  const end = start + match[0].length;
  if (data !== undefined) {
    const content = start + CDATA_OPENING;
    return [
      { start, end: content, text: '' },
      { start: content + data.length, end, text: '' },
    ];
  }
  if (entity !== undefined) {
    const text = decodeEntity(entity);
    return text === undefined ? [] : [{ start, end, text }];
  }
  const tag = (hidden ?? opened ?? closed)?.toLowerCase();
  if (kept.has(tag ?? unfinished?.toLowerCase() ?? '')) return [];
  return [{ start, end, text: tag === undefined || INLINE_TAGS.has(tag) ? '' : '\n' }];
}

function decodeEntity(entity: string): string | undefined {
  if (entity === 'nbsp') return ' ';
  if (entity.startsWith('#')) {
    const codePoint = Number(/^#x/i.test(entity) ? `0${entity.slice(1)}` : entity.slice(1));
    if (codePoint > 0x10ffff) return undefined;
    return codePoint >= 0xd800 && codePoint < 0xe000 ? '\ufffd' : String.fromCodePoint(codePoint);
  }
  const decoded = decodeHTMLStrict(`&${entity};`);
  // Lucene knows only the names of HTML 4, in which no ASCII character but these has one.
  return decoded.length === 1 && /[^\0-\x7f]|["&'<>]/.test(decoded) ? decoded : undefined;
}
