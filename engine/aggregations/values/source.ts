// Where an aggregation gets its values: `field`, `script` or both, with `missing`, `value_type` and `format`.
import { illegalArgument, type ObjectReader } from '../../common';
import { isNumber, type JsonScalar } from '../../json';
import { parseScript, type Script } from '../../scripting';
import type { ShardContext } from '../../search/shard-context';
import { HOUR, offsetZone, parseZone, type Zone } from '../../time';
import { type Definition, perShard, type Search, type Slice } from '../aggregation';
import { type Kind, parseValueType, type ValueType } from './kinds';
import { ShardValues } from './shard-values';

export interface SourceRules {
  readonly kinds: readonly Kind[];
  readonly refusesScript?: boolean;
  readonly refusesFormat?: boolean;
  readonly refusesMissing?: boolean;
  readonly takesZone?: boolean;
}

export interface SourceOptions {
  readonly definition: Definition;
  readonly kinds: readonly Kind[];
  readonly field?: string;
  readonly script?: Script;
  readonly missing?: JsonScalar;
  readonly valueType?: ValueType;
  readonly format?: string;
  readonly zone?: Zone;
}

export class ValuesSource {
  readonly on = perShard((context) => new ShardValues(this.options, context));

  constructor(readonly options: SourceOptions) {}

  /** Whether a script reads `_score` is not known before it is compiled, which is the shards' work. */
  get needsScores(): boolean {
    return this.options.script !== undefined;
  }

  of({ shard }: Slice): ShardValues {
    return this.on(shard.context);
  }

  /** The shard whose mapping decides how results are shown. */
  leading({ shards }: Search): ShardValues {
    for (const { context } of shards) if (this.on(context).field) return this.on(context);
    return shards.length > 0 ? this.on(shards[0].context) : new ShardValues(this.options, undefined);
  }

  /** The members that an aggregator with this one source starts from. */
  get needs(): { needsScores: boolean; check: (context: ShardContext) => unknown } {
    return { needsScores: this.needsScores, check: this.on };
  }
}

/** Reads last: it finishes the reader, as an unknown option is reported before a missing field. */
export function finishWithSource(reader: ObjectReader, definition: Definition, rules: SourceRules): ValuesSource {
  const script = rules.refusesScript ? undefined : reader.value('script');
  const options: SourceOptions = {
    definition,
    kinds: rules.kinds,
    field: reader.string('field'),
    script:
      script === undefined ? undefined : reader.within('script', () => parseScript(script, definition.context.task)),
    missing: rules.refusesMissing ? undefined : reader.scalar('missing'),
    valueType: reader.converted('value_type', (name) => parseValueType(String(name))),
    format: rules.refusesFormat ? undefined : reader.string('format'),
    zone: rules.takesZone ? reader.converted('time_zone', zoneOf) : undefined,
  };
  reader.finish();
  if (options.field !== undefined || options.script) return new ValuesSource(options);
  throw illegalArgument(
    `Required one of fields [field${rules.refusesScript ? '' : ', script'}], but none were specified.`,
  );
}

function zoneOf(value: JsonScalar): Zone {
  return isNumber(value) ? offsetZone(Number(value) * HOUR) : parseZone(String(value));
}
