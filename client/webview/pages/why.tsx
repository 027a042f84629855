// Why a document does not match: each clause that excludes it, with the query's terms beside the document's.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { printExactJson, tryParseExactJson } from '../../../syntax';
import type { Finding } from '../../insight';
import { Button, Icon } from '../controls/basics';
import { Prose } from '../controls/prose';
import { send } from '../host';
import type { WhyPage } from '../protocol';

const SHOWN_TERMS = 100;
const ONE_LINE = 70;

export function WhyView({ page: { title, connection, explanation } }: { page: WhyPage }): VNode {
  return (
    <>
      <header class="heading">
        <h1>Why didn't this match?</h1>
        <p class="muted">
          <span class="code">{title}</span> · {connection}
        </p>
        <DocumentQuestion key={explanation} id={explanation.document?.id} />
      </header>
      <div class="scroll padded reading-pane" tabIndex={0}>
        <Prose text={explanation.summary} />
        {explanation.findings.map((finding) => (
          <FindingCard finding={finding} />
        ))}
      </div>
    </>
  );
}

function DocumentQuestion({ id }: { id: string | undefined }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const ask = (): void => send({ type: 'why', id: input.current?.value || undefined });
  return (
    <div class="actions">
      <label for="document-id">Document id</label>
      <input id="document-id" ref={input} defaultValue={id} onKeyDown={({ key }) => key === 'Enter' && ask()} />
      <Button label="Explain" onClick={ask} />
    </div>
  );
}

function FindingCard({ finding }: { finding: Finding }): VNode {
  const { path, clause, message, queryTerms, documentTerms, suggestion } = finding;
  return (
    <section class="task finding" aria-label={path}>
      <header>
        <Icon name="error" tone="error" />
        <h2 class="code">{path}</h2>
      </header>
      <pre tabIndex={0}>{readable(clause)}</pre>
      <Prose text={message} />
      <div class="term-columns">
        {queryTerms && <Terms title="The query looks for" terms={queryTerms} others={documentTerms} />}
        {documentTerms && <Terms title="The document has" terms={documentTerms} others={queryTerms} />}
      </div>
      {suggestion && (
        <>
          <header>
            <Icon name="pass" tone="success" />
            <h3>This would match</h3>
            <span class="push" />
            <Button
              look="quiet"
              icon="copy"
              label="Copy"
              onClick={() => send({ type: 'copy', text: readable(suggestion) })}
            />
          </header>
          <pre tabIndex={0}>{readable(suggestion)}</pre>
        </>
      )}
    </section>
  );
}

interface TermsProps {
  readonly title: string;
  readonly terms: readonly string[];
  /** Terms that are on both sides are marked. */
  readonly others: readonly string[] | undefined;
}

function Terms({ title, terms, others }: TermsProps): VNode {
  return (
    <div>
      <h4 class="muted">{title}</h4>
      <ul class="chips" aria-label={title}>
        {terms.slice(0, SHOWN_TERMS).map((term) => (
          <li class="chip">{others?.includes(term) ? <mark>{term}</mark> : term}</li>
        ))}
        {terms.length === 0 && <li class="muted">no term</li>}
        {terms.length > SHOWN_TERMS && <li class="muted">and {terms.length - SHOWN_TERMS} more</li>}
      </ul>
    </div>
  );
}

function readable(json: string): string {
  const value = tryParseExactJson(json);
  return value === undefined || json.length <= ONE_LINE ? json : printExactJson(value, 2);
}
