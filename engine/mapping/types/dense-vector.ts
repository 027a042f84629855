import { illegalArgument, toDouble, toInteger } from '../../common';
import { float, isNumber, JsonObject, type JsonValue, objectOf, type Output, tokenName } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { Column, IndexableDocument } from '../../store';
import { Field, type ValueKind } from '../field';
import * as parameters from '../parameters';
import type { Selection } from '../selection';

const MOST_DIMENSIONS = 4096;

export class DenseVectorField extends Field {
  readonly valueKind: ValueKind = 'other';
  /** Undefined until the mapping or the first document gives it. */
  readonly dimensions = this.numberParameter('dims');
  readonly similarity = this.textParameter('similarity') ?? 'cosine';
  readonly elementType = this.textParameter('element_type') ?? 'float';

  override get isAggregatable(): boolean {
    return false;
  }

  vectors(context: ShardContext): Column<Float32Array> {
    return this.objectColumn(context);
  }

  override isOneValue(): boolean {
    return true;
  }

  override definitionLearntFrom(value: JsonValue): JsonObject | undefined {
    if (this.dimensions !== undefined || !Array.isArray(value)) return undefined;
    return new JsonObject([['type', this.type], ['dims', value.length], ...this.definition]);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const vector = this.parse(value);
    if (vector.length !== this.dimensions) {
      throw illegalArgument(
        `The [dense_vector] field [${this.name}] in doc [document with id '${document.address?.id}'] has a different ` +
          `number of dimensions [${vector.length}] than defined in the mapping [${this.dimensions}]`,
      );
    }
    if (this.isIndexed) this.checkMagnitude(vector);
    document.addObject(this.name, vector);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return value;
  }

  override equalTo(): Selection {
    throw illegalArgument(`Field [${this.name}] of type [dense_vector] doesn't support term queries`);
  }

  /** Throws if this field's similarity is not defined for the vector. */
  checkMagnitude(vector: Float32Array): void {
    const squared = vector.reduce((sum, element) => sum + element * element, 0);
    const preview = `Preview of invalid vector: [${[...vector.subarray(0, 5)].map(float).join(', ')}${vector.length > 5 ? ', ...' : ''}]`;
    if (this.similarity === 'cosine' && squared === 0) {
      throw illegalArgument(`The [cosine] similarity does not support vectors with zero magnitude. ${preview}`);
    }
    if (this.similarity === 'dot_product' && this.elementType === 'float' && Math.abs(squared - 1) > 1e-3) {
      throw illegalArgument(`The [dot_product] similarity can only be used with unit-length vectors. ${preview}`);
    }
  }

  private parse(value: JsonValue): Float32Array {
    const items = Array.isArray(value) ? value : [value];
    const odd = Array.isArray(value) ? items.find((item) => !isNumber(item)) : value;
    if (odd !== undefined) throw illegalArgument(`expecting an array of numbers but found [${tokenName(odd)}]`);
    const vector = Float32Array.from(items.filter(isNumber), toDouble);
    const outside = this.elementType === 'byte' ? vector.find((item) => item !== (item << 24) >> 24) : undefined;
    if (outside === undefined) return vector;
    throw illegalArgument(
      `element_type [byte] vectors only support integers between [-128, 127] but found [${outside}]`,
    );
  }
}

const DIMENSIONS: parameters.Parameter = {
  updatable: (from) => from === undefined,
  parse: (value) => {
    const count = toInteger(parameters.scalarOf(value));
    if (count >= 1 && count <= MOST_DIMENSIONS) return count;
    throw parameters.mapperParsing(
      `The number of dimensions should be in the range [1, ${MOST_DIMENSIONS}] but was [${count}]`,
    );
  },
};

const ELEMENT_TYPE: parameters.Parameter = {
  default: 'float',
  parse: (value, site) =>
    (value === 'bit' || value === 'bfloat16' ? parameters.REFUSED : parameters.oneOf(['float', 'byte'])).parse(
      value,
      site,
    ),
};

export const denseVector: parameters.FieldType = {
  parameters: {
    element_type: ELEMENT_TYPE,
    dims: DIMENSIONS,
    index: { ...parameters.flag(), shownWhenAbsent: true },
    similarity: parameters.oneOf(['l2_norm', 'cosine', 'dot_product', 'max_inner_product']),
    index_options: { ...parameters.ANY_VALUE, updatable: true },
  },
  complete: (definition) => {
    if (definition.get('index') === false) return;
    if (!definition.has('similarity')) definition.set('similarity', 'cosine');
    if (definition.has('index_options') || definition.has('element_type')) return;
    definition.set('index_options', objectOf({ type: 'int8_hnsw', m: 16, ef_construction: 100 }));
  },
  create: (options) => new DenseVectorField(options),
};
