// Makes up scripts that are mostly well typed, so that most of them run and some fail in each stage.
import type { Dice } from '../../reference/differential/dice';

export const PARAMS = {
  i: 7,
  big: 3_000_000_000,
  d: 2.5,
  s: 'Abc',
  t: true,
  l: [3, 1, 2],
  m: { a: 1, b: 'x' },
  n: null,
};

const NUMBER_TYPES = ['byte', 'short', 'int', 'long', 'float', 'double'];
const LITERALS = [
  ...['0', '1', '2', '3', '7', '33', '255', '65536', '2147483647', '-1', '-5', '-2147483648', '017', '0x7A'],
  ...['3L', '-9L', '9007199254740993L', '9223372036854775807L', '0.5', '2.75', '-1.5', '1e10', '0.1f', '2.5f'],
];
const ARITHMETIC = ['+', '-', '*', '/', '%'];
const ON_BITS = ['&', '|', '^', '<<', '>>', '>>>'];
const UNITS = ['MILLIS', 'HOURS', 'DAYS', 'WEEKS', 'MONTHS', 'YEARS'];
const EXCEPTIONS = ['Arithmetic', 'IndexOutOfBounds', 'IllegalArgument'];
const NUMBER_FORMATS = ['%.2f', '%,.0f', '%8.3e', '%s'];
const DATE_FORMATS = ['ISO_INSTANT', 'ISO_DATE_TIME', "ofPattern('EEE d MMM yy h:mm a XXX')"];
const ZONES = ['Z', '+05:30', 'Europe/Paris', 'America/New_York'];
const START = [
  'byte b = 100; short h = -300; char c = (char) 97; int i = 12; long g = 5000000000L; float f = 1.5f;',
  "double d = 0.1; def x = 9; def y = 4.5; def z = 6L; String s = 'ab,c'; List l = [4, 1, 9]; Map m = ['k': 2];",
].join(' ');

export class ProgramMaker {
  private loops = 0;

  constructor(private readonly dice: Dice) {}

  program(): string {
    const statements = this.dice.list(0, 2, () => this.statement(2)).join(' ');
    return `${START} ${statements} return [${this.any(3)}, b, h, (int) c, i, g, f, d, x, y, z, s, l, m];`;
  }

  private statement(depth: number): string {
    const { dice } = this;
    const target = () => dice.pick('b', 'h', 'c', 'i', 'g', 'f', 'd', 'x', 'y', 'z', 'l[0]', 'l[-1]', 'm.k');
    const simple = [
      () => `${target()} ${dice.pick(...ARITHMETIC, ...ARITHMETIC, ...ON_BITS)}= ${this.number(1)};`,
      () => `${dice.pick('i', 'g', 'd', 'x', 'm.other')} = ${this.number(2)};`,
      () => `${target()}${dice.pick('++', '--')};`,
      () => `s += ${this.any(1)};`,
      () => `l.${dice.pick('add', 'add', 'remove')}(${dice.integer(0, 3)});`,
      () => `m[${dice.pick(this.text(1), this.number(0))}] = ${this.number(1)};`,
    ];
    if (depth === 0) return dice.oneOf(simple);
    const [inner, name] = [() => this.statement(depth - 1), `n${this.loops++}`];
    return dice.oneOf([
      ...simple,
      () => `if (${this.condition(2)}) { ${inner()} } else { ${inner()} }`,
      () =>
        `for (int ${name} = 0; ${name} < 4; ${name}++) ` +
        `{ if (${name} == i % 5) ${dice.pick('break', 'continue')}; ${inner()} }`,
      () => `for (${name} in ${this.list(1)}) { x += ${name}; ${inner()} }`,
      () => `try { ${inner()} } catch (${dice.pick(...EXCEPTIONS)}Exception ${name}) { s = 'caught'; }`,
    ]);
  }

  private any(depth: number): string {
    return this.dice.pick(this.number, this.number, this.text, this.condition, this.list, this.date).call(this, depth);
  }

  private number(depth: number): string {
    const { dice } = this;
    const variable = () => dice.pick(...'b h c i g f d x y z params.i params.big params.d l[1] m.k'.split(' '));
    if (depth === 0) return dice.oneOf([() => dice.pick(...LITERALS), variable]);
    const inner = () => this.number(dice.integer(0, depth - 1));
    return dice.oneOf([
      () => `(${inner()} ${dice.pick(...ARITHMETIC)} ${inner()})`,
      () => `${inner()} ${dice.pick(...ARITHMETIC)} ${inner()}`,
      () => `((${dice.pick('int', 'long')}) (${inner()}) ${dice.pick(...ON_BITS)} ${dice.pick(...'ixzgb', '33')})`,
      () => `(${dice.pick(...NUMBER_TYPES, 'def')}) (${inner()})`,
      () => `${dice.pick('-', '-', '+', '~')}(${inner()})`,
      () => `(${this.condition(depth - 1)} ? ${inner()} : ${inner()})`,
      () => `Math.${dice.pick('abs', 'floor', 'ceil', 'round', 'rint', 'signum', 'sqrt')}(${inner()})`,
      () => `Math.${dice.pick('max', 'min')}(${inner()}, ${inner()})`,
      () => `${this.text(depth - 1)}.${dice.pick('length()', 'hashCode()', "indexOf('b')", "compareTo('ab')")}`,
      () => `${this.list(depth - 1)}.${dice.pick('size()', 'hashCode()', 'sum()', 'stream().mapToLong(v -> v).sum()')}`,
      () => `ChronoUnit.${dice.pick(...UNITS)}.between(${this.date(depth - 1)}, ${this.date(depth - 1)})`,
      () => `${this.date(depth - 1)}.${dice.pick('year', 'dayOfYear', 'hour', 'dayOfWeek.value', 'toEpochSecond()')}`,
    ]);
  }

  private condition(depth: number): string {
    const { dice } = this;
    if (depth === 0) return dice.pick('params.t', 'i > 5', 'x == 9', 'l.isEmpty()', 'params.n == null');
    const number = () => this.number(depth - 1);
    return dice.oneOf([
      () => `(${number()} ${dice.pick('<', '<=', '>', '>=', '==', '!=')} ${number()})`,
      () => `(${this.condition(depth - 1)} ${dice.pick('&&', '||', '^', '==')} ${this.condition(depth - 1)})`,
      () => `!(${this.condition(depth - 1)})`,
      () => `((def) (${number()}) instanceof ${dice.pick('Integer', 'Long', 'Double', 'Float', 'Number')})`,
      () => `(${this.text(depth - 1)} ${dice.pick('=~ /b.?/', '==~ /[a-c,]+/i', "== 'Abc'")})`,
      () => `${this.list(depth - 1)}.contains(${number()})`,
    ]);
  }

  private text(depth: number): string {
    const { dice } = this;
    if (depth === 0) return dice.pick('s', 'params.s', "' b '", "''", "(params.n?.trim() ?: 'none')");
    const inner = () => this.text(depth - 1);
    return dice.oneOf([
      () => `('' + ${inner()} + (${this.any(depth - 1)}))`,
      () => `${inner()}.${dice.pick('trim()', 'toUpperCase()', "replace('b', '$1')", "splitOnToken(',')[-1]")}`,
      () => `${inner()}.substring(${dice.integer(0, 2)})`,
      () => `/(b)|,/.matcher(${inner()}).replaceAll('<$1>')`,
      () => `String.format('${dice.pick(...NUMBER_FORMATS)}', new def[] {(double) (${this.number(depth - 1)})})`,
      () => `${this.date(depth - 1)}.format(DateTimeFormatter.${dice.pick(...DATE_FORMATS)})`,
    ]);
  }

  private list(depth: number): string {
    const { dice } = this;
    if (depth === 0) return dice.pick('l', 'params.l', '[5, 5, -2]', '[]');
    const stream = dice.pick('filter(v -> v > 2)', 'map(v -> v * params.i)', 'sorted()', 'distinct()', 'skip(1)');
    return dice.oneOf([
      () => `[${dice.list(1, 3, () => this.number(depth - 1)).join(', ')}]`,
      () => `${this.list(depth - 1)}.stream().${stream}.collect(Collectors.toList())`,
      () => `new ArrayList(new HashSet(${this.list(depth - 1)}))`,
    ]);
  }

  private date(depth: number): string {
    const { dice } = this;
    const zone = `ZoneId.of('${dice.pick(...ZONES)}')`;
    if (depth === 0) {
      const day = dice.pick('2024-01-31', '2024-02-29', '2024-03-10', '2024-03-31', '2023-10-29', '1999-12-31');
      return `LocalDateTime.parse('${day}T0${dice.integer(0, 3)}:30').atZone(${zone})`;
    }
    return `${this.date(depth - 1)}.${dice.pick(
      `plus(${dice.integer(-30, 30)}, ChronoUnit.${dice.pick(...UNITS)})`,
      `withZoneSame${dice.pick('Instant', 'Local')}(${zone})`,
      `truncatedTo(ChronoUnit.${dice.pick('HOURS', 'DAYS')})`,
      `with${dice.pick('Month', 'DayOfMonth', 'Hour')}(${dice.integer(1, 31)})`,
      `with(TemporalAdjusters.${dice.pick('lastDayOfMonth()', 'previous(DayOfWeek.SUNDAY)')})`,
    )}`;
  }
}
