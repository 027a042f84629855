import { unsupported } from '../common';
import type { JsonObject } from '../json';

export interface Template {
  render(params: JsonObject): string;
}

export function compileTemplate(_source: string, _escaping: 'json' | 'none' | 'url' = 'json'): Template {
  throw unsupported('Mustache templates');
}
