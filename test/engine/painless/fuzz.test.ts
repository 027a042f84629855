// Whatever the text, the answer is a result, a proper error or a refusal: never a fault of the engine's own.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkMustache, checkPainless, painlessClassNames, painlessMembers } from '../../../engine';
import { EngineError } from '../../../engine/common';
import { compileDissect, compileGrok } from '../../../engine/grok';
import { type JsonObject, parseJson } from '../../../engine/json';
import { compileTemplate } from '../../../engine/mustache';
import { Dice } from '../../reference/differential/dice';
import { ProgramMaker } from './programs';
import { execute } from './support';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TOKENS = `( ) [ ] { } , ; . ?. ? : ?: :: -> = += ++ + - / == =~ < ! ' " \\ /a/ 0 1.5 9L x params null true def int
  List String new if else for in while do try catch throw return break this instanceof size add`.split(/\s+/);
const SAMPLES = [
  ...['null', '0', '-1', '2', 'Integer.MAX_VALUE', 'Long.MIN_VALUE', '2.5', 'Double.NaN', 'true', "(char) 'a'", '1.5f'],
  ...["''", "'a,b'", "'%s'", "'2024-01-31'", "'UTC'", '[]', "[2, 'a', null]", '[3, 1]', "['a': 1]", 'new HashSet([1])'],
  ...[
    'new TreeMap()',
    'new TreeSet()',
    'new LinkedList([1])',
    'new Stack()',
    '[1].listIterator()',
    "new StringBuilder('ab')",
  ],
  ...["new def[] {1, 'a'}", 'new double[4]', 'new byte[1]', '/(a)/', "/a/.matcher('a')", '[1, null].stream()'],
  ...[
    'IntStream.range(0, 3)',
    'DoubleStream.of(new double[1])',
    'Optional.of(1)',
    'Collectors.toList()',
    'Locale.FRANCE',
  ],
  ...[
    'Instant.EPOCH',
    'LocalDate.of(2024, 2, 29)',
    'LocalTime.NOON',
    "ZonedDateTime.parse('2024-03-31T01:30+01:00[Europe/Paris]')",
  ],
  ...[
    'LocalDateTime.of(1, 1, 1, 0, 0)',
    'YearMonth.of(2024, 1)',
    'Duration.ofHours(5)',
    'Period.ofDays(3)',
    'ZoneOffset.UTC',
  ],
  ...['ChronoUnit.MONTHS', 'ChronoUnit.NANOS', 'ChronoField.YEAR', 'DayOfWeek.MONDAY', 'Month.MAY', 'TextStyle.FULL'],
  ...[
    'DateTimeFormatter.ISO_DATE',
    "new BigDecimal('1.50')",
    'BigInteger.TEN',
    'MathContext.DECIMAL32',
    'RoundingMode.UP',
  ],
  ...[
    'new Date(0)',
    "new SimpleDateFormat('yyyy')",
    'new Random(1)',
    'Comparator.naturalOrder()',
    'TemporalAdjusters.lastDayOfYear()',
  ],
];
const LAMBDAS = ['v -> v', 'v -> null', 'v -> true', 'v -> 1', '(v, w) -> v', '(v, w) -> 1', '() -> []', '() -> null'];

async function checkAnswers(source: string) {
  const { status, text } = await execute(source);
  assert.ok([200, 400, 501].includes(status) && !/undefined|\[object /.test(text), `${source}\n${text}`);
  return status;
}

function resultOrError(work: () => unknown) {
  try {
    work();
  } catch (error) {
    assert.ok(error instanceof EngineError, String(error));
  }
}

function textsOf(...pieces: string[]) {
  return fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 2 })), { maxLength: 12 })
    .map((all) => all.join(''));
}

describe('fuzzing', () => {
  it('Painless survives damaged scripts, and the editor agrees on which do not compile', async () => {
    const dice = new Dice(SEED);
    for (let round = 0; round < 500; round++) {
      const words = new ProgramMaker(dice).program().split(/(?<=[ (.])/);
      words.splice(dice.integer(50, words.length), dice.integer(0, 2), ...dice.list(0, 2, () => dice.pick(...TOKENS)));
      const source = round % 2 ? words.join('') : dice.list(1, 9, () => dice.pick(...TOKENS)).join(dice.pick('', ' '));
      await checkAnswers(source);
      const isRejected = (await execute(source)).body.error?.reason === 'compile error';
      assert.equal(checkPainless(source, 'painless_test').length, Number(isRejected), source);
    }
  });

  it('every method of the API survives any arguments that its types let through', async () => {
    const dice = new Dice(SEED);
    const fitting = new Map<string, string[]>();
    const sampleOf = async (type: string) => {
      if (/Function|Predicate|Consumer|Supplier|Operator|Comparator/.test(type)) return dice.pick(...LAMBDAS);
      const test = `[${SAMPLES.map((sample) => `(def) (${sample}) instanceof ${type}`)}]`;
      const fits =
        fitting.get(type) ??
        JSON.parse((await execute(test)).body.result).flatMap((is: boolean, at: number) => (is ? SAMPLES[at] : []));
      fitting.set(type, fits);
      return `(def) (${dice.pick(...fits, ...(/^(long|double)$/.test(type) ? ['3'] : []), ...fits, 'null')})`;
    };
    let succeeded = 0;
    for (const owner of painlessClassNames().filter(
      (name) => !/Exception|Function|Predicate|Consumer|Operator|Supplier/.test(name),
    )) {
      for (const { name, kind, parameters } of painlessMembers(owner)) {
        const values = [];
        for (const type of parameters ?? []) values.push(await sampleOf(type));
        const receiver = kind === 'method' ? `(${await sampleOf(owner === 'Comparator' ? 'def' : owner)})` : owner;
        const call = kind === 'constructor' ? `new ${owner}` : `${receiver}.${name}`;
        if ((await checkAnswers(`def result = ${parameters ? `${call}(${values})` : call}; '' + result`)) === 200)
          succeeded++;
      }
    }
    assert.ok(succeeded > 700, `only ${succeeded} calls succeeded`);
  });

  it('grok and dissect survive any pattern', () => {
    const patterns = textsOf(
      '%{',
      '}',
      '%{WORD:a}',
      '%{NUMBER:n:int}',
      '%{a}',
      '%{+a/2}',
      '%{*k}',
      '->',
      '(?<x>',
      '(',
      ')',
      '[',
      ']',
      '\\',
      '*',
      ' ',
    );
    const property = fc.property(patterns, textsOf('ab', ' ', '1.5'), (pattern, text) => {
      resultOrError(() => compileGrok(pattern).match(text));
      resultOrError(() => compileDissect(pattern).require(text));
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  it('Mustache survives any template', () => {
    const params = parseJson('{"a": [1, {"a": null}], "b": "x"}') as JsonObject;
    const templates = textsOf(
      '{{',
      '}}',
      '{{#a}}',
      '{{^a}}',
      '{{/a}}',
      '{{.}}',
      '{{#toJson}}',
      '{{/toJson}}',
      '{{=| |=}}',
      '{{{b}}}',
      'a',
      '\n',
    );
    const property = fc.property(templates, (source) => {
      if (checkMustache(source).length === 0) assert.equal(typeof compileTemplate(source).render(params), 'string');
      else assert.throws(() => compileTemplate(source), EngineError);
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });
});
