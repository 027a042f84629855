import { javaError } from '../errors';
import { reserve, spend } from '../machine';
import { JavaObject, type Value } from './value';

/** Lazy, as Java's are, and used up by its first operation. The items of a stream of primitives are boxed. */
export class Stream extends JavaObject {
  constructor(
    private items: Iterable<Value> | undefined,
    readonly className: string,
  ) {
    super();
  }

  *[Symbol.iterator](): Generator<Value> {
    for (const item of this.take()) {
      spend(4);
      yield item;
    }
  }

  /** The stream that `transform` makes of this one's items. */
  pipe(transform: (items: Iterable<Value>) => Iterable<Value>, className = this.className): Stream {
    const source = new Stream(this.take(), this.className);
    return new Stream({ [Symbol.iterator]: () => transform(source)[Symbol.iterator]() }, className);
  }

  private take(): Iterable<Value> {
    const { items } = this;
    if (!items) throw javaError('IllegalStateException', 'stream has already been operated upon or closed');
    this.items = undefined;
    return items;
  }
}

export function streamOf(items: Iterable<Value>, className = 'Stream'): Stream {
  return new Stream(items, className);
}

export function drain(items: Iterable<Value>): Value[] {
  const all: Value[] = [];
  for (const item of items) reserve(all.push(item), 1);
  return all;
}

export function* mapItems(items: Iterable<Value>, change: (item: Value) => Value): Generator<Value> {
  for (const item of items) yield change(item);
}

export function* filterItems(items: Iterable<Value>, test: (item: Value) => boolean): Generator<Value> {
  for (const item of items) if (test(item)) yield item;
}

export function* limitItems(items: Iterable<Value>, limit: number): Generator<Value> {
  if (limit === 0) return;
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count >= limit) return;
  }
}
