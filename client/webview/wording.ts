// Amounts in words. The extension uses these too, so that a codelens and the panel agree.
import type { RunEntry } from './protocol';

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

export function duration(milliseconds: number): string {
  return Math.round(milliseconds) < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function size(length: number): string {
  if (length < 1000) return `${length} B`;
  return length < 1e6 ? `${(length / 1e3).toFixed(1)} kB` : `${(length / 1e6).toFixed(1)} MB`;
}

/** Such as `2:59:07`. */
export function countdown(milliseconds: number): string {
  const seconds = Math.max(0, Math.ceil(milliseconds / 1000));
  const twoDigits = (amount: number): string => String(Math.floor(amount) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** Rounded down, so that nearly full marks never read as full marks. */
export function points(score: number): string {
  return String(Math.floor(score * 100 + 1e-6) / 100);
}

const STATUS_NAMES: Readonly<Record<number, string>> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  408: 'Request Timeout',
  409: 'Conflict',
  413: 'Too Large',
  429: 'Too Many Requests',
  500: 'Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Unavailable',
  504: 'Gateway Timeout',
};

export function outcomeText({ status, state, sent }: RunEntry): string {
  if (status !== undefined) return `${status} ${STATUS_NAMES[status] ?? ''}`.trim();
  const [failed, skipped] = sent ? ['No response', 'Cancelled'] : ['Not sent', 'Not sent'];
  return { waiting: 'Waiting', running: 'Running', passed: 'Done', failed, skipped }[state];
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** Cuts a long fraction after three telling digits. It is never rounded, and the ellipsis shows that it goes on. */
export function fewerDecimals(number: string): string {
  return number.replace(/^(-?(?:0\.0*[1-9]\d{2}|[1-9]\d*\.\d{3}))\d{2,}$/, '$1…');
}
