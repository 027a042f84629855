// `script_fields`.
import { asUserError, illegalArgument, ObjectReader, parsingError, parsingErrors } from '../common';
import { isObject, type JsonObject, positionOf, tokenName } from '../json';
import { JavaCollection } from '../painless/values/collections';
import { toJson } from '../painless/values/json';
import type { ParseContext } from '../queries';
import type { FetchStep, HitWriter } from '../search/fetch/hit';
import type { ShardContext } from '../search/shard-context';
import { parseScript, type Script } from './script';
import { compileSearchScript } from './search-scripts';

interface ScriptField {
  readonly name: string;
  readonly script: Script;
  readonly ignoresFailure: boolean;
}

const ERRORS = parsingErrors(({ source }, key) => `Unknown key for a ${tokenName(source.get(key))} in [${key}].`);

export function parseScriptFields(reader: ObjectReader, context: ParseContext): FetchStep | undefined {
  const section = reader.object('script_fields');
  if (!section) return undefined;
  const fields = [...section.keys()].map((name) => parseScriptField(section, name, context));
  return {
    check: (shard) => check(fields, shard),
    bind: ({ context: shard }) => {
      const writers = fields.map((field) => writerOf(field, shard));
      return (hit) => writers.forEach((write) => write(hit));
    },
  };
}

function parseScriptField(section: JsonObject, name: string, { task }: ParseContext): ScriptField {
  const body = section.get(name);
  if (!isObject(body)) {
    throw parsingError(
      `Expected [START_OBJECT] in [${name}] but found [${tokenName(body)}]`,
      positionOf(section, name),
    );
  }
  const reader = new ObjectReader(name, body, ERRORS);
  const written = reader.value('script');
  const ignoresFailure = reader.boolean('ignore_failure') ?? false;
  reader.finish();
  if (written === undefined) throw illegalArgument(`the script field [${name}] needs a [script]`);
  return { name, script: parseScript(written, task), ignoresFailure };
}

function check(fields: readonly ScriptField[], { cluster, index }: ShardContext): void {
  const limit = index.settings.integer('index.max_script_fields') ?? 32;
  if (fields.length > limit) {
    throw illegalArgument(
      `Trying to retrieve too many script_fields. Must be less than or equal to: [${limit}] ` +
        `but was [${fields.length}]. ` +
        'This limit can be set by changing the [index.max_script_fields] index level setting.',
    );
  }
  for (const { script } of fields) compileSearchScript(cluster, script, 'field');
}

function writerOf({ name, script, ignoresFailure }: ScriptField, shard: ShardContext): HitWriter {
  const run = compileSearchScript(shard.cluster, script, 'field').bind(shard);
  return (hit) => {
    try {
      const result = run(hit.doc);
      const values = result instanceof JavaCollection ? result.toArray() : [result];
      if (values.length > 0) hit.fields.set(name, values.map(toJson));
    } catch (error) {
      if (!ignoresFailure) throw error;
      asUserError(error);
    }
  };
}
