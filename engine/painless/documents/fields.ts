// What `field('name')` gives: a field to read in a search, and a path to change in a document being written.
import { javaError } from '../errors';
import { JavaIterable, type JavaIterator } from '../values/collections';
import { ArrayList, JavaList } from '../values/lists';
import { HashMap, JavaMap } from '../values/maps';
import type { Value } from '../values/value';

export abstract class ScriptField extends JavaIterable {
  constructor(
    readonly className: string,
    readonly name: string,
  ) {
    super();
  }

  abstract values(): JavaList;

  iterator(): JavaIterator {
    return this.values().iterator();
  }

  get(index: number, otherwise: Value): Value {
    const values = this.values();
    return index >= 0 && index < values.size() ? values.get(index) : otherwise;
  }
}

export class ReadField extends ScriptField {
  constructor(
    name: string,
    readonly values: () => JavaList,
    /** Gives a default the type of the field's values, so that `$('count', 0) / 2` is of one type for all documents. */
    private readonly conform: (otherwise: Value) => Value = (otherwise) => otherwise,
  ) {
    super('Field', name);
  }

  override get(index: number, otherwise: Value): Value {
    return super.get(index, this.conform(otherwise));
  }
}

export class WriteField extends ScriptField {
  constructor(
    name: string,
    private readonly root: () => JavaMap,
  ) {
    super('WriteField', name);
  }

  exists(): boolean {
    return this.find() !== undefined;
  }

  /** What is at the path, be it a list or not. */
  whole(): Value {
    const place = this.find();
    return place ? place.map.get(place.key) : null;
  }

  values(): JavaList {
    const value = this.whole();
    return value instanceof JavaList ? value : new ArrayList(this.exists() ? [value] : []);
  }

  set(value: Value): this {
    const { map, key } = this.find() ?? this.create();
    map.put(key, value);
    return this;
  }

  remove(): void {
    const place = this.find();
    place?.map.remove(place.key);
  }

  /** Changes the values; a single one stays single. */
  update(change: (values: JavaList) => void): this {
    const values = this.values();
    change(values);
    if (values === this.whole()) return this;
    if (values.size() > 0) return this.set(values.get(0));
    this.remove();
    return this;
  }

  sibling(name: string): WriteField {
    return new WriteField(name, this.root);
  }

  /** A dot in the path may go into an object or be part of a key. */
  private find(map = this.root(), path = this.name): { map: JavaMap; key: string } | undefined {
    for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      const inner = map.get(path.slice(0, dot));
      const found = inner instanceof JavaMap ? this.find(inner, path.slice(dot + 1)) : undefined;
      if (found) return found;
    }
    return map.has(path) ? { map, key: path } : undefined;
  }

  private create(): { map: JavaMap; key: string } {
    const keys = this.name.split('.');
    let map = this.root();
    for (const key of keys.slice(0, -1)) {
      if (map.get(key) === null) map.put(key, new HashMap());
      const inner = map.get(key);
      if (!(inner instanceof JavaMap)) {
        throw javaError('IllegalArgumentException', `Segment [${key}] of [${this.name}] is not an object`);
      }
      map = inner;
    }
    return { map, key: keys[keys.length - 1] };
  }
}
