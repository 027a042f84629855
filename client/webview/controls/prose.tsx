// The prose of labs and diagnoses: paragraphs, `- ` lists and `code`. Nothing in it is ever read as markup.
import type { VNode } from 'preact';
import { readProse, readSpans } from '../models/prose';

export function Prose({ text }: { text: string }): VNode {
  return (
    <div class="prose">
      {readProse(text).map((block) => {
        if (block.kind === 'code') return <pre>{block.text}</pre>;
        if (block.kind === 'paragraph')
          return (
            <p>
              <Inline text={block.text} />
            </p>
          );
        return (
          <ul>
            {block.items.map((item) => (
              <li>
                <Inline text={item} />
              </li>
            ))}
          </ul>
        );
      })}
    </div>
  );
}

export function Inline({ text }: { text: string }): VNode {
  return <>{readSpans(text).map((span) => (span.isCode ? <code>{span.text}</code> : span.text))}</>;
}
