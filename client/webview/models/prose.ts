// Cuts a lab's prose into blocks. A single line break inside a block is only where the author's line ended.

export type Block =
  { kind: 'paragraph'; text: string } | { kind: 'code'; text: string } | { kind: 'list'; items: string[] };

export function readProse(text: string): Block[] {
  return text
    .split(/^```\w*\n([^]*?)\n```$/m)
    .flatMap((part, at): Block[] =>
      at % 2 === 1 ? [{ kind: 'code', text: part }] : part.split(/\n\s*\n/).flatMap(readBlocks),
    );
}

function readBlocks(text: string): Block[] {
  const [lead, ...items] = text.split(/^[ \t]*- /m).map((part) => part.trim().replace(/\s*\n\s*/g, ' '));
  const blocks: Block[] = lead === '' ? [] : [{ kind: 'paragraph', text: lead }];
  return items.length === 0 ? blocks : [...blocks, { kind: 'list', items }];
}

/** As in Markdown, code that holds backticks stands between longer runs of them, and loses one space of padding. */
export function readSpans(text: string): { text: string; isCode: boolean }[] {
  return text.split(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/s).flatMap((part, at) => {
    if (at % 3 === 1) return [];
    return at % 3 === 0 ? { text: part, isCode: false } : { text: part.replace(/^ (.+) $/s, '$1'), isCode: true };
  });
}
