import type { Classes, Members } from '../types';
import { JavaCollection, joinTexts } from '../values/collections';
import { ArrayList } from '../values/lists';
import { HashMap, hashSetOf, JavaMap } from '../values/maps';
import { boxer } from '../values/numbers';
import { Constant, JavaFunction } from '../values/objects';
import { doubleValue, longValue, textOf, type Value } from '../values/value';
import { averageOf, type Collector, extreme, PREFIXES, PRIMITIVES, reduced, statisticsOf, sumOf } from './streams';
import { comparing, fail, inPackage, mapping } from './support';
import { requireText } from './text';

const define = inPackage('java.util.stream');

export const collectorClasses = (): Classes => ({
  Collector: define(),
  Collectors: define('', () => ({ ...gathering(), ...summarizing() })),
});

const collector = (collect: Collector['content']): Collector => new Constant('Collector', collect);
const toList = (): Collector => collector((items) => new ArrayList(items));
const newHashMap = (): JavaFunction => new JavaFunction('Supplier', () => new HashMap());

function gathering(): Members {
  const joining = (separator: Value = '', before: Value = '', after: Value = ''): Collector =>
    collector((items) => textOf(before) + joinTexts(items.map(requireText), textOf(separator)) + textOf(after));
  return {
    'static Collector toList()': toList,
    'static Collector toSet()': () => collector(hashSetOf),
    'static Collector toCollection(Supplier)': (create: JavaFunction) =>
      collector((items) => {
        const result = create.call();
        if (!(result instanceof JavaCollection))
          return fail('the supplier must give a Collection', 'ClassCastException');
        for (const item of items) result.add(item);
        return result;
      }),
    'static Collector joining()': joining,
    'static Collector joining(CharSequence)': joining,
    'static Collector joining(CharSequence,CharSequence,CharSequence)': joining,
    'static Collector toMap(Function,Function)': toMap,
    'static Collector toMap(Function,Function,BinaryOperator)': toMap,
    'static Collector toMap(Function,Function,BinaryOperator,Supplier)': toMap,
    'static Collector groupingBy(Function)': (keyFor: JavaFunction) => groupingBy(keyFor, newHashMap(), toList()),
    'static Collector groupingBy(Function,Collector)': (keyFor: JavaFunction, inner: Collector) =>
      groupingBy(keyFor, newHashMap(), inner),
    'static Collector groupingBy(Function,Supplier,Collector)': groupingBy,
    'static Collector partitioningBy(Predicate)': partitioningBy,
    'static Collector partitioningBy(Predicate,Collector)': partitioningBy,
    'static Collector mapping(Function,Collector)': (change: JavaFunction, inner: Collector) =>
      collector((items) => inner.content(items.map(mapping(change)))),
    'static Collector collectingAndThen(Collector,Function)': (inner: Collector, finish: JavaFunction) =>
      collector((items) => finish.call(inner.content(items))),
  };
}

function summarizing(): Members {
  const numeric = PRIMITIVES.flatMap((kind) => {
    const summaries = {
      summing: (items: Value[]) => boxer(kind)(sumOf(items, kind)),
      averaging: (items: Value[]) => doubleValue(averageOf(items, kind)),
      summarizing: (items: Value[]) => statisticsOf(items, kind),
    };
    return Object.entries(summaries).map(([name, summarize]) => [
      `static Collector ${name}${PREFIXES[kind]}(To${PREFIXES[kind]}Function)`,
      (worth: JavaFunction) => collector((items) => summarize(items.map(mapping(worth)))),
    ]);
  });
  return {
    ...Object.fromEntries(numeric),
    'static Collector counting()': () => collector((items) => longValue(items.length)),
    'static Collector maxBy(Comparator)': (order: JavaFunction) =>
      collector((items) => extreme(items, 1, comparing(order))),
    'static Collector minBy(Comparator)': (order: JavaFunction) =>
      collector((items) => extreme(items, -1, comparing(order))),
    'static Collector reducing(BinaryOperator)': (combine: JavaFunction) =>
      collector((items) => reduced(items, combine.call)),
    'static Collector reducing(def,BinaryOperator)': (start: Value, combine: JavaFunction) =>
      collector((items) => items.reduce((result, item) => combine.call(result, item), start)),
  };
}

function toMap(keyFor: JavaFunction, valueFor: JavaFunction, combine?: JavaFunction, create = newHashMap()): Collector {
  return collector((items) => {
    const map = createMap(create);
    for (const item of items) {
      const [key, value] = [keyFor.call(item), valueFor.call(item) ?? fail(null, 'NullPointerException')];
      const old = map.get(key);
      if (old !== null && !combine) {
        const both = `${textOf(old)} and ${textOf(value)}`;
        fail(`Duplicate key ${textOf(key)} (attempted merging values ${both})`, 'IllegalStateException');
      }
      map.put(key, old !== null && combine ? combine.call(old, value) : value);
    }
    return map;
  });
}

function groupingBy(keyFor: JavaFunction, create: JavaFunction, inner: Collector): Collector {
  return collector((items) => {
    const groups = createMap(create);
    const lists = new HashMap('LinkedHashMap');
    for (const item of items) {
      const key = keyFor.call(item) ?? fail('element cannot be mapped to a null key', 'NullPointerException');
      if (!lists.has(key)) lists.put(key, new ArrayList());
      (lists.get(key) as ArrayList).add(item);
    }
    for (const { name, value } of lists.entries()) groups.put(name, inner.content((value as ArrayList).toArray()));
    return groups;
  });
}

function partitioningBy(test: JavaFunction, inner = toList()): Collector {
  return collector((items) => {
    const verdicts = items.map(mapping(test));
    const parts = new HashMap('LinkedHashMap');
    for (const side of [false, true]) parts.put(side, inner.content(items.filter((_, at) => verdicts[at] === side)));
    return parts;
  });
}

function createMap(create: JavaFunction): JavaMap {
  const map = create.call();
  return map instanceof JavaMap ? map : fail('the supplier must give a Map', 'ClassCastException');
}
