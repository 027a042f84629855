// What an analyzer made of a text: each token with its position, offsets and the text it came from.
import type { VNode } from 'preact';
import { useLimited } from '../controls/limited';
import type { Analysis, Stage } from '../models/tokens';
import { plural, shorten } from '../wording';

export function TokensView({ analysis: { text, stages } }: { analysis: Analysis }): VNode {
  return (
    <div class="scroll padded" tabIndex={0}>
      {text !== undefined && <blockquote class="code">{shorten(text, 2000)}</blockquote>}
      {stages.map((stage, at) => (
        <StageView stage={stage} text={text} isLast={at === stages.length - 1} />
      ))}
    </div>
  );
}

function StageView({ stage, text, isLast }: { stage: Stage; text: string | undefined; isLast: boolean }): VNode {
  const [tokens, more] = useLimited(stage.tokens, 300);
  if (stage.filteredText) {
    return (
      <section class="group">
        <h3>{stage.title}</h3>
        {stage.filteredText.map((filtered) => (
          <blockquote class="code">{shorten(filtered, 2000)}</blockquote>
        ))}
      </section>
    );
  }
  return (
    <section class="group">
      <h3>
        {stage.title} <span class="muted">{plural(stage.tokens.length, 'token')}</span>
      </h3>
      <ol class="chips">
        {tokens.map((token) => (
          <li class="chip">{token.text}</li>
        ))}
      </ol>
      {tokens.length > 0 && (
        <details open={isLast}>
          <summary>Positions and offsets</summary>
          <table class="grid">
            <thead>
              <tr>
                <th scope="col" class="number">
                  position
                </th>
                <th scope="col">token</th>
                <th scope="col">offsets</th>
                {text !== undefined && <th scope="col">from the text</th>}
                <th scope="col">type</th>
              </tr>
            </thead>
            <tbody>
              {tokens.map((token) => (
                <tr>
                  <td class="number">{token.position}</td>
                  <td class="code">{token.text}</td>
                  <td>
                    {token.start}–{token.end}
                  </td>
                  {text !== undefined && <td class="code muted">{text.slice(token.start, token.end)}</td>}
                  <td class="muted">{token.type}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </details>
      )}
      {more}
    </section>
  );
}
