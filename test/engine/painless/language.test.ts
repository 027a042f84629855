import assert from 'node:assert/strict';
import { checkScripts, execute } from './support';

describe('Painless', () => {
  describe('numbers', () => {
    checkScripts([
      ['[9 / 4, -9 / 4, -9 % 4, 9 / 4.0, -4 % 2, -4.0 % 2]', '[2, -2, -1, 2.25, 0, -0.0]'],
      ['[Integer.MIN_VALUE / -1, 65536 * 65536, -Long.MIN_VALUE]', '[-2147483648, 0, -9223372036854775808]'],
      ['[params.big * params.big, params.big / 7, params.big >> 2]', '[9000000000000000000, 428571428, 750000000]'],
      ['[1 << 34, 1L << 34, -1 >>> 30, -1L >>> 62, 0xFF, 0xd, 010]', '[4, 17179869184, 3, 3, 255, 13, 8]'],
      ['[(int) 1e20, (long) -1e30, (byte) 200, (char) 65.7]', '[2147483647, -9223372036854775808, -56, A]'],
      ['[0.1f + 0.7f, 0.1f + 0.7, 1e7, 1e-4f]', '[0.8, 0.8000000014901161, 1.0E7, 1.0E-4]'],
      ['def price = 100; price *= 1.15; def count = 5L; count += 1.5; [price, count]', '[114, 6]'],
      ['[1 == 1L, params.i == 7.0, params.i.equals(7L), [1] == [1L]]', '[true, true, false, false]'],
      [
        '[Math.max(1, 2), Math.round(-1.5), Math.pow(10, -5), Math.pow(1.05, 30)]',
        '[2.0, -1, 1.0E-5, 4.321942375150668]',
      ],
      ['params.big % 0', 'arithmetic_exception: / by zero'],
      ['3000000000', /^compile: Invalid int constant \[3000000000\]. .* \[3000000000L\]/],
    ]);
  });

  describe('types', () => {
    checkScripts([
      ["def a = params.t ? 1 : 2.0; [a, params.t ? 1 : 2.0, '' + (params.t ? 1 : 2.0)]", '[1, 1, 1.0]'],
      ['String joined = params.i + params.i; joined', '77'],
      ['int[] a = new int[3]; a[-1] += 2; a[0]++; [a[0], a[1], a[2], a.length]', '[1, 0, 2, 3]'],
      ['int whole = Math.abs(-1); whole', 'compile: Cannot cast from [double] to [int].'],
      ['Integer boxed = 5; boxed', 'compile: Cannot cast from [int] to [java.lang.Integer].'],
      ["'a' == 1", 'compile: Cannot cast from [int] to [java.lang.Object].'],
      ['int whole = params.d; whole', 'class_cast_exception: cannot implicitly cast def [double] to int'],
      ['params.i << 1.0', /^compile: cannot apply the left shift operator/],
      ['params.s > 2', /^class_cast_exception: Cannot apply \[>\] operation to types \[java.lang.String\]/],
      ['params.n.name', 'null_pointer_exception: cannot access method/field [name] from a null def reference'],
      ['params.s.length', 'illegal_argument_exception: dynamic getter [java.lang.String, length] not found'],
      ["params.l.remove('a')", /^class_cast_exception/],
      ['params.other = 1', 'unsupported_operation_exception: null'],
    ]);
  });

  describe('statements and functions', () => {
    checkScripts([
      ["if (params.i > 9) 'high'; else 'low'", 'low'],
      ['int n = 0; do { if (++n == 2) continue; if (n > 4) break; } while (true); n', '5'],
      ['int fib(int n) { n < 2 ? n : fib(n - 1) + fib(n - 2) } fib(15)', '610'],
      ['int by = 3; params.l.stream().map(n -> n * by).sorted(Comparator.reverseOrder()).findFirst().get()', '9'],
      ['def twice(def n) { n * 2 } params.l.collect(this::twice)', '[6, 2, 4]'],
      [
        "try { [].get(0) } catch (NullPointerException e) { 'null' } catch (RuntimeException e) { e.message }",
        /^Index 0/,
      ],
      ["throw new IllegalStateException('stop')", 'illegal_state_exception: stop'],
      ['int n = 0; for (int i = 0; i < 999999; i++) n++; n', '999999'],
      ['try { while (true) { int n } } catch (Exception e) { 1 }', /^painless_error: The maximum number of statements/],
      ['int deep(int n) { deep(n + 1) } deep(0)', 'stack_overflow_error: null'],
      ['params.i == 7; 1', 'compile: not a statement: result not used from equals operation [==]'],
      ['int sum = 0; params.l.forEach(n -> { sum += n })', 'compile: Variable [sum] is read-only.'],
      [
        'params.l.forEach(n -> { if (n > 1) { params.m.put(n, n) } })',
        'compile: not all paths return a value for lambda',
      ],
      ['if (params.t) { return 1; } else { return 2; } 3', 'compile: unreachable statement'],
      ['int a = 1 int b', "compile: unexpected token ['int'] was expecting one of [{<EOF>, ';'}]."],
      ["'line\\n'", /^compile: unexpected character .* The only valid escape sequences/],
    ]);
  });

  describe('the API', () => {
    checkScripts([
      ["new HashSet(['pear', 'apple', 'fig', 'kiwi', 'plum'])", '[plum, apple, pear, kiwi, fig]'],
      ["def m = [:]; m[[1, 'a']] = 1; m[1L] = 2; [m[[1, 'a']], m[1], m[1L]]", '[1, null, 2]'],
      [
        "def t = new TreeMap(); t.putAll(['b': 1, 'a': 2]); [t, t.floorKey('c'), t.higherEntry('a')]",
        '[{a=2, b=1}, b, b=1]',
      ],
      ['for (key in params.m.keySet()) params.m.remove(key); 1', 'concurrent_modification_exception: null'],
      ['def l = [1, 2, 3]; l.subList(0, 2).clear(); l', '[3]'],
      [
        "['aa', 'b', 'cc'].stream().collect(Collectors.groupingBy(String::length, Collectors.counting()))",
        '{1=1, 2=2}',
      ],
      [
        "def m = /(?<year>\\d{4})-(\\d\\d)/.matcher('on 2024-05'); m.find(); m.namedGroup('year') + m.group(2)",
        '202405',
      ],
      ["String.format('%,.2f %.1f %08.2f', new def[] {1234567.891, 0.25, -3.14159})", '1,234,567.89 0.3 -0003.14'],
      ['BigDecimal.valueOf(2.675).setScale(2, RoundingMode.HALF_UP)', '2.68'],
      ['new Random(42).nextInt(100)', '30'],
      [
        "ZonedDateTime.parse('2024-03-30T02:30:00+01:00[Europe/Paris]').plusDays(1)",
        '2024-03-31T03:30+02:00[Europe/Paris]',
      ],
      ["Period.between(LocalDate.parse('2020-02-29'), LocalDate.parse('2024-02-28'))", 'P3Y11M30D'],
      [
        '[Locale.ENGLISH, Locale.ROOT].collect(l -> DayOfWeek.MONDAY.getDisplayName(TextStyle.FULL, l))',
        '[Monday, Mon]',
      ],
      ["DateTimeFormatter.ofPattern('yyyy').format(Instant.EPOCH)", /Unsupported field: YearOfEra/],
      ['Instant.ofEpochMilli(new Date().getTime())', '2025-01-15T00:00:00Z'],
      ['Instant.now()', 'compile: static method [java.time.Instant, now/0] not found'],
      ['Calendar.getInstance()', /^refused: .* the class \[Calendar\]/],
      ['Integer.rotateLeft(1, 2)', /^refused: .* \[Integer.rotateLeft\]/],
    ]);
  });

  it('points to a compile error within an excerpt', async () => {
    const source = 'int first = 1; int second = 2; return first + third + second + first + second;';
    const { script_stack, position, script, lang } = (await execute(source)).body.error;
    assert.deepEqual(script_stack, [
      '... cond = 2; return first + third + second + first +  ...',
      `${' '.repeat(29)}^---- HERE`,
    ]);
    assert.deepEqual([position, script, lang], [{ offset: 46, start: 21, end: 71 }, source, 'painless']);
  });

  it('points to a run-time error within its statement', async () => {
    const { script_stack, position } = (await execute('int a = 1; a += params.n.size(); return a;')).body.error;
    assert.deepEqual(script_stack, ['a += params.n.size(); ', '             ^---- HERE']);
    assert.deepEqual(position, { offset: 24, start: 11, end: 33 });
  });

  it('names the class of a value in Debug.explain', async () => {
    const { painless_class, to_string } = (await execute('Debug.explain(params.l)')).body.error;
    assert.deepEqual([painless_class, to_string], ['java.util.ArrayList', '[3, 1, 2]']);
  });
});
