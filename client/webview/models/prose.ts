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
