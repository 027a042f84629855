import { Random } from '../random';
import { DATE, INTEGER, KEYWORD, momentInDays, sometimesMissing, TEXT, type DataSet } from './data-set';

const PATHS: Record<string, readonly string[]> = {
  storefront: ['/', '/products', '/products/sale', '/help/api/keys', '/static/app.js', '/static/logo.png'],
  search: ['/api/search', '/api/search/suggest', '/apis'],
  checkout: ['/api/cart', '/api/orders', '/checkout'],
  accounts: ['/login', '/api/profile', '/logout'],
};
const COUNTRIES = ['US', 'DE', 'GB', 'IN', 'FR', 'BR', 'JP', 'NL', 'SE', 'CA', 'AU', 'ES'];
const AGENTS = ['Firefox/128.0 (Linux)', 'Chrome/131.0 (Windows)', 'Safari/18.1 (iPhone)', 'curl/8.9', 'IndexBot/2.3'];

const OUTCOMES = {
  INFO: { statuses: [200, 200, 200, 201, 301, 304], messages: ['Request completed', 'Request served from cache'] },
  WARN: {
    statuses: [400, 401, 404, 404, 429, 499],
    messages: ['Request rejected', 'Client closed the connection', 'Session timeout, login refused'],
  },
  ERROR: {
    statuses: [500, 500, 502, 503],
    messages: ['Connection refused by upstream', 'Database connection timeout', 'Upstream timeout', 'Out of memory'],
  },
};

export const weblogs: DataSet = {
  name: 'weblogs',
  description: "Requests to a shop's web services, 1 to 14 March 2025",
  sampleCount: 5000,
  properties: {
    '@timestamp': DATE,
    service: KEYWORD,
    method: KEYWORD,
    path: KEYWORD,
    status: INTEGER,
    level: KEYWORD,
    message: TEXT,
    bytes: { type: 'long' },
    duration_ms: INTEGER,
    client_ip: { type: 'ip' },
    country: KEYWORD,
    agent: KEYWORD,
  },
  generate(seed, number) {
    const random = new Random(2, seed, number);
    const service = random.pickSkewed(Object.keys(PATHS));
    const level = random.chance(0.6) ? 'INFO' : random.pick(['WARN', 'ERROR'] as const);
    const status = random.pick(OUTCOMES[level].statuses);
    return {
      '@timestamp': momentInDays(random, '2025-03-01', 14),
      service,
      method: random.pickSkewed(['GET', 'GET', 'POST', 'PUT', 'DELETE']),
      path: random.pick(PATHS[service]),
      status,
      // One service spells its levels its own way.
      level: service === 'accounts' ? level.toLowerCase() : level,
      message: random.pick(OUTCOMES[level].messages),
      bytes: status === 304 ? undefined : random.integer(120, 48_000),
      duration_ms: random.chance(0.25) ? random.pick([100, 250, 500, 1000]) : random.integer(3, 1400),
      client_ip: `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.integer(1, 20) * 12}`,
      country: sometimesMissing(random, 0.1, random.pickSkewed(COUNTRIES)),
      agent: random.pickSkewed(AGENTS),
    };
  },
};
