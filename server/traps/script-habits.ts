// Painless written for one context and used in another.
import { type Finding, type Fix, insertion, replacement, warning } from '../common/finding';
import type { Reading } from '../reading/reading';
import { codeOf, type EmbeddedScript, scriptsOf, spanInScript } from '../scripts/embedded';

/** `ctx.name`, `ctx?.name` or `ctx['name']`, but not a call such as `ctx.remove(…)`. */
const CONTEXT_MEMBER = /\bctx(?:\??\.(\w+)\b(?!\s*\()|\[\s*(['"])([^'"]+)\2\s*\])/g;

interface ContextMember {
  readonly name: string;
  /** Offsets into the script of what follows `ctx`. */
  readonly start: number;
  readonly end: number;
}

export function checkScriptHabits(reading: Reading): Finding[] {
  return scriptsOf(reading).flatMap((script) => {
    if (script.language !== 'painless') return [];
    if (script.use === 'ingest' || script.use === 'condition') return sourceInPipeline(reading, script);
    if (script.use === 'runtime') return neverEmits(reading, script);
    return ['update', 'update_by_query', 'reindex'].includes(script.use) ? fieldsInUpdate(reading, script) : [];
  });
}

function sourceInPipeline({ text }: Reading, { node }: EmbeddedScript): Finding[] {
  const message = 'In a pipeline the fields are on ctx itself, as in ctx.price. ctx._source is null there.';
  return contextMembers(node.value)
    .filter(({ name }) => name === '_source')
    .map(({ start, end }) => {
      const fix = replacement(spanInScript(text, node, start, end), '', 'Remove _source');
      return warning('ctx-source-in-pipeline', spanInScript(text, node, start - 'ctx'.length, end), message, fix);
    });
}

function fieldsInUpdate({ text }: Reading, { node }: EmbeddedScript): Finding[] {
  return contextMembers(node.value)
    .filter(({ name }) => name !== 'op' && !name.startsWith('_'))
    .map(({ name, start, end }) => {
      const message = `In an update or a reindex the fields are under ctx._source, as in ctx._source.${name}.`;
      const fix = { title: 'Add _source', edits: [insertion(spanInScript(text, node, start, end).start, '._source')] };
      return warning('ctx-field-in-update', spanInScript(text, node, start - 'ctx'.length, end), message, fix);
    });
}

function neverEmits({ text }: Reading, script: EmbeddedScript): Finding[] {
  const { node } = script;
  const code = codeOf(node.value);
  if (/\bemit\b|\bDebug\.explain\b/.test(code) || node.value.includes('${')) return [];
  const message = 'This script never calls emit(…), so the field has no value. It must emit each value, not return it.';
  return [warning('runtime-field-never-emits', script.script.key ?? node, message, emitting(text, script, code))];
}

/** For a script that ends in a value: an expression, or a `return` of one. */
function emitting(text: string, { node }: EmbeddedScript, code: string): Fix | undefined {
  const start = code.replace(/[\s;]+$/, '').search(/[^;{}]*$/);
  const last = /^(\s*)(return\s+)?([^;]*?)[\s;]*$/.exec(node.value.slice(start));
  const hasComment = /\/[/*]/.test(node.value.slice(start));
  if (!last?.[3] || hasComment || /^(?:if|else|for|while)\b|[^=!<>]=[^=~]/.test(code.slice(start).trim()))
    return undefined;
  const opening = spanInScript(text, node, start + last[1].length, start + last[1].length + (last[2]?.length ?? 0));
  const end = start + last[1].length + (last[2]?.length ?? 0) + last[3].length;
  return {
    title: 'Emit the value',
    edits: [{ ...opening, text: 'emit(' }, insertion(spanInScript(text, node, end, end).end, ')')],
  };
}

function contextMembers(source: string): ContextMember[] {
  const code = codeOf(source);
  return [...source.matchAll(CONTEXT_MEMBER)]
    .filter(({ index }) => code.startsWith('ctx', index) && code[index - 1] !== '.')
    .map((match) => ({
      name: match[1] ?? match[3],
      start: match.index + 'ctx'.length,
      end: match.index + match[0].length,
    }));
}
