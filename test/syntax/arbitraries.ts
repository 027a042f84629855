import fc from 'fast-check';

export const SEED = 20_261_221;

/** Bits of request files, chosen so that any mix of them lands on the parser's recovery rules. */
export const fragment = fc.constantFrom(
  ...['\nGET a/_search\n', '\npost a/_bulk', '\n  PUT b?q=x y', '\nDELETE', '\nget', '\nGTE a/_count\n', 'HEAD ', '?'],
  ...['{', '}', '[', ']', ',', ':', '"', '"""', '\\', "'", '“', '”', '{}', '{"a":1.0}', '"k":', '"v"', '01', 'true'],
  ...[
    '\n',
    '\n',
    '\r\n',
    '\r',
    ' ',
    '\t',
    '\u00a0',
    '#',
    '//',
    '/*',
    '*/',
    '/* c */',
    '\n# @var v = 1\n',
    ' # @expect 200',
  ],
  ...['${v}', '\n!./f.json\n', 'some prose', 'é😀', '\nGET c\n{\n"s": """\nx\n""", "t": [1, 2]\n}\n'],
);

export const soup = fc.array(fragment, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

const gap = fc.constantFrom(
  '',
  '',
  '',
  ' ',
  '\n',
  '\n\n  ',
  '\u00a0',
  ' # one\n',
  '\n// two\n',
  '/* 3 */',
  '\n/* 4\n4 */',
);
const scalar = fc.oneof(
  fc.constantFrom('1.0', '9007199254740993', '-1e5', 'true', 'null', '"${v}"', '"\\u00e9"', '"a\n  b"'),
  fc.constantFrom('"""\n  a "b" // c\n"""', '"""x"""', '"""\nGET a\n"""'),
  fc.string({ maxLength: 30 }).map((text) => JSON.stringify(text)),
);
const padded = (token: fc.Arbitrary<string>) => fc.tuple(gap, token, gap).map((parts) => parts.join(''));

const { object } = fc.letrec<{ value: string; object: string; array: string }>((tie) => ({
  value: padded(fc.oneof({ maxDepth: 3 }, scalar, tie('object'), tie('array'))),
  array: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(',')}]`),
  object: fc
    .array(fc.tuple(gap, gap, tie('value')), { maxLength: 3 })
    .map((pairs) => `{${pairs.map(([before, after, value], index) => `${before}"${9 - index}"${after}:${value}`)}}`),
}));

const requestLine = fc.constantFrom(
  'GET a/_search',
  '  post\ta/_bulk',
  'Put b?q=x y # note',
  '# @expect 200\nGET _msearch',
);

/** A request with no mistakes, laid out at random. */
export const validRequest = fc
  .tuple(requestLine, fc.array(padded(object), { maxLength: 3 }))
  .map(([line, bodies]) => `${line}\n${bodies.join('')}\n`);

export const validFile = fc.array(validRequest, { maxLength: 4 }).map((requests) => requests.join(''));
