// Generated writes: odd values, as exact JSON text, into fields of every kind and into fields that are not mapped yet.
import type { Scenario } from './data';
import type { Dice } from './dice';
import type { GeneratedRequest } from './requests';

const NUMBERS = (
  '0 7 -3 1.0 2.5 -0.0 -0.9 1e3 1.5E-2 127 127.5 128 40000 70000.1 2147483648 9007199254740993 9223372036854775807 ' +
  '9223372036854775808 1e19 1e39 1709251200000'
).split(' ');
const NUMBER_TEXTS = ['', ' ', ' 7', '7 ', '+7', '007', '1,5', '0x1F', '5f', '2d', '.5', '5.', 'NaN', 'Infinity', '7x'];
const DATES = [
  ...['2024', '2024-03', '2024-03-01', '2024-3-1', '2024-02-30', '2024-03-01T10', '2024-03-01 10:00:00', '2024/03/01'],
  ...['2024-03-01T10:15:30.123456789Z', '2024-03-01T10:15+0530', '2024-03-01T24:00:00', '1969-12-31', '01/03/2024'],
];
const TEXTS = ['true', 'false', 'True', 'kiln', 'a longer line', '10.0.0.1', '10.0.0.256', '10.0.0.0/8', '::1', 'a2ls'];
const POINTS = ['"45.5,9.25"', '"91,0"', '"POINT (9 45)"', '[9.25,45.5]', '{"lat":45.5,"lon":"9"}', '{"lat":45}'];
const OBJECTS = [
  ...['{}', '{"a":1}', '{"a":{"b":null}}', '{"a.b":"x"}', '{"":1}', '{"input":"kiln","weight":-1}', '{"input":["a"]}'],
  ...['{"gte":1,"lt":5}', '{"gt":5,"lt":2}', '{"gte":"2.5"}', '{"gte":null,"lte":"2024-03-01"}'],
];

const NUMBER_TYPES = ['byte', 'short', 'integer', 'long', 'half_float', 'float', 'double'];
const LENIENT_TYPES = [...NUMBER_TYPES, 'boolean', 'date', 'date_nanos', 'ip', 'geo_point'];
const RANGE_TYPES = ['integer_range', 'long_range', 'double_range', 'date_range', 'ip_range'];
const OTHER_TYPES = ['keyword', 'text', 'binary', 'flattened', 'completion', 'object', 'nested'];
/** Each has a field of its own name. */
const TYPES = [...LENIENT_TYPES, ...RANGE_TYPES, ...OTHER_TYPES];

function value(dice: Dice, depth = 0): string {
  const quoted = (texts: string[]) => JSON.stringify(dice.pick(...texts));
  return dice.oneOf([
    () => dice.pick(...NUMBERS),
    () => dice.pick(...NUMBERS),
    () => quoted(NUMBERS),
    () => quoted(NUMBER_TEXTS),
    () => quoted(DATES),
    () => quoted(TEXTS),
    () => dice.pick('true', 'false', 'null', ...POINTS),
    () => dice.pick(...OBJECTS),
    () => `[${depth < 2 ? dice.list(0, 2, () => value(dice, depth + 1)).join() : ''}]`,
  ]);
}

export function writeScenario(dice: Dice): Scenario {
  const field = (type: string) => ({
    type,
    coerce: NUMBER_TYPES.includes(type) ? dice.option(false) : undefined,
    ignore_malformed: LENIENT_TYPES.includes(type) ? dice.option(true) : undefined,
    ignore_above: type === 'keyword' ? dice.option(4) : undefined,
    format: type === 'date' ? dice.option('dd/MM/yyyy||epoch_second') : undefined,
  });
  const template = { match_mapping_type: dice.pick('string', 'long', 'double'), mapping: field(dice.pick(...TYPES)) };
  const mappings = {
    numeric_detection: dice.option(true),
    date_detection: dice.option(false),
    dynamic_templates: dice.option([{ generated: template }]),
    properties: {
      ...Object.fromEntries(TYPES.map((type) => [type, field(type)])),
      closed: { dynamic: dice.pick('strict', 'false', 'runtime'), properties: {} },
    },
  };
  const settings = { number_of_replicas: 0, refresh_interval: -1, 'translog.durability': 'async' };
  return { definition: { settings, mappings }, documents: [] };
}

/** The write, and then the questions that show what it did to the index and to the mapping. */
export function writeRequests(dice: Dice, id: number): GeneratedRequest[] {
  const unmapped = () => dice.pick(`new${id}`, `new${id}`, `new${id}.part`, `closed.new${id}`);
  const name = dice.sometimes(0.25, unmapped) ?? dice.pick(...TYPES);
  const source = `{"${name}":${value(dice)}}`;
  const search = { query: { ids: { values: [id] } }, _source: false, fields: [`${name}*`] };
  const columns = LENIENT_TYPES.includes(name) || name === 'keyword' ? [name] : [];
  return [
    { path: `/_doc/${id}?filter_path=result`, body: source },
    { path: '/_search', body: search, about: source },
    { path: '/_search', body: { ...search, fields: [], docvalue_fields: columns }, about: source },
    ...(TYPES.includes(name) ? [] : [{ method: 'GET', path: `/_mapping/field/${name}*`, about: source }]),
  ];
}
