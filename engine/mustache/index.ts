import { badRequest, EngineError } from '../common';
import type { JsonObject } from '../json';
import { parseTemplate, TemplateError, type TemplateNode } from './parser';
import { type Escaping, Renderer } from './render';

export interface Template {
  render(params: JsonObject): string;
}

export function compileTemplate(source: string, escaping: Escaping = 'json'): Template {
  const nodes = parse(source);
  return { render: (params) => new Renderer(escaping).render(nodes, [params]) };
}

function parse(source: string): TemplateNode[] {
  try {
    return parseTemplate(source);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const details = { script_stack: [], script: source, lang: 'mustache' };
    throw new EngineError(400, 'script_exception', error.message, {
      details,
      causedBy: badRequest('mustache_exception', error.message),
    });
  }
}
