// The `_script` sort.
import { illegalArgument, ObjectReader, toDouble, unsupported } from '../common';
import type { JsonObject } from '../json';
import type { ParseContext } from '../queries';
import { parseSortMode, pickNumber, pickText, requireTextMode, type SortMode } from '../search/sort/modes';
import { bindNestedSort, readNestedSort, type ValueHolders } from '../search/sort/nested';
import { showNumber } from '../search/sort/number-sort';
import { type BoundSort, isDescending, type Sort } from '../search/sort/sort';
import { parseScript } from './script';
import { compileSearchScript } from './search-scripts';

type Run<Result> = (doc: number, score: number) => Result;

export function parseScriptSort(options: JsonObject, context: ParseContext): Sort {
  const reader = new ObjectReader('_script', options);
  const written = reader.value('script');
  const type = reader.converted('type', (value) => parseType(String(value)));
  const descending = reader.converted('order', isDescending) ?? false;
  const mode = reader.converted('mode', parseSortMode) ?? (descending ? 'max' : 'min');
  const nested = readNestedSort(reader, context);
  reader.finish();
  if (written === undefined || type === undefined) {
    throw illegalArgument(
      `Required [${[written === undefined ? 'script' : [], type ? [] : 'type'].flat().join(', ')}]`,
    );
  }
  const script = parseScript(written, context.task);
  return {
    name: '_script',
    descending,
    // Which script a stored id means is known only on the shard's cluster.
    needsScores: script.source?.includes('_score') ?? true,
    async bind(shard) {
      const holders = await bindNestedSort(nested, undefined, shard);
      if (type === 'string')
        return byText(compileSearchScript(shard.cluster, script, 'string_sort').bind(shard), mode, holders);
      return byNumber(compileSearchScript(shard.cluster, script, 'number_sort').bind(shard), mode, holders);
    },
  };
}

function parseType(name: string): 'string' | 'number' {
  const type = name.toLowerCase();
  if (type === 'version') throw unsupported('a script sort of type [version]');
  if (type === 'string' || type === 'number') return type;
  throw illegalArgument(`Unknown ScriptSortType [${name}]`);
}

function byNumber(run: Run<number>, mode: SortMode, holders: ValueHolders | undefined): BoundSort {
  const overNested: Run<number> = (doc, score) => {
    const values = Array.from(holders?.(doc) ?? [], (holder) => run(holder, score));
    return values.length === 0 ? Number.MAX_VALUE : Number(pickNumber(values, mode, false));
  };
  return {
    type: 'DOUBLE',
    valueOf: holders ? overNested : run,
    show: (value) => showNumber(value as number, 'DOUBLE'),
    read: toDouble,
  };
}

function byText(run: Run<string | null>, mode: SortMode, holders: ValueHolders | undefined): BoundSort {
  requireTextMode(mode);
  const overNested: Run<string | null> = (doc, score) => {
    const values = Array.from(holders?.(doc) ?? [], (holder) => run(holder, score) ?? []).flat();
    return values.length === 0 ? null : pickText(values, mode);
  };
  return { type: 'STRING', valueOf: holders ? overNested : run, show: (value) => value, read: String };
}
