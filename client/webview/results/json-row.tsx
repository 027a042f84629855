// One line of the JSON view.
import type { VNode } from 'preact';
import { type ExactJson, ExactNumber, printExactJson } from '../../../syntax';
import { Icon } from '../controls/basics';
import { type JsonLine, sizeOf } from '../models/json-lines';
import { plural, shorten } from '../wording';

interface RowProps {
  readonly id: string;
  readonly line: JsonLine;
  readonly folded: boolean;
  readonly current: boolean;
  readonly query: string;
  onSelect(): void;
  onToggle(): void;
}

const VALUE_LIMIT = 5000;

export function JsonRow({ id, line, folded, current, query, onSelect, onToggle }: RowProps): VNode {
  const { role, key, value, depth } = line;
  const isList = Array.isArray(value);
  const [opening, closing] = isList ? '[]' : '{}';
  return (
    <div
      id={id}
      class="json-line"
      role="treeitem"
      aria-level={depth + 1}
      aria-selected={current}
      aria-expanded={role === 'open' ? !folded : undefined}
      style={{ paddingLeft: `${depth * 2}ch` }}
      onClick={onSelect}
    >
      <span class="twisty" onClick={onToggle}>
        {role === 'open' && <Icon name={folded ? 'chevron-right' : 'chevron-down'} />}
      </span>
      {typeof key === 'string' && (
        <>
          <span class="json-key">
            <Found text={JSON.stringify(key)} query={query} />
          </span>
          {': '}
        </>
      )}
      {role === 'leaf' && (
        <span class={classOf(value)}>
          <Found text={shorten(printExactJson(value), VALUE_LIMIT)} query={query} />
        </span>
      )}
      {role === 'open' && opening}
      {folded && (
        <span class="json-folded" onClick={onToggle}>
          {plural(sizeOf(value), isList ? 'item' : 'key')}
        </span>
      )}
      {(role === 'close' || folded) && closing}
      {line.comma && (role !== 'open' || folded) && ','}
    </div>
  );
}

function classOf(value: ExactJson): string {
  if (typeof value === 'string') return 'json-string';
  if (value instanceof ExactNumber) return 'json-number';
  return value === null || typeof value === 'boolean' ? 'json-word' : '';
}

function Found({ text, query }: { text: string; query: string }): VNode {
  if (query === '') return <>{text}</>;
  const pattern = new RegExp(`(${query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`, 'i');
  return <>{text.split(pattern).map((part, at) => (at % 2 === 1 ? <mark>{part}</mark> : part))}</>;
}
