// The small kinds of object: functions, exceptions, and holders of one JavaScript value.
import type { EngineError } from '../../common';
import { messageOf } from '../errors';
import { JavaObject, type Value } from './value';

/** Takes and gives boxed values. Its result is of the type that its interface declares. */
export type Call = (...values: Value[]) => Value;

/** A lambda, a method reference, or a function that the API made. */
export class JavaFunction extends JavaObject {
  constructor(
    readonly className: string,
    readonly call: Call,
  ) {
    super();
  }
}

export class JavaException extends JavaObject {
  constructor(
    readonly className: string,
    private readonly javaName: string,
    readonly error: EngineError,
  ) {
    super();
  }

  override toString(): string {
    const message = messageOf(this.error);
    return message === null ? this.javaName : `${this.javaName}: ${message}`;
  }
}

/** An object of a class that needs no more than a place for its state. */
export class Holder<Content> extends JavaObject {
  constructor(
    readonly className: string,
    public content: Content,
    private readonly show?: (content: Content) => string,
  ) {
    super();
  }

  override toString(): string {
    return this.show?.(this.content) ?? super.toString();
  }
}

/** A holder that never changes, and equals any other of its class that prints the same. */
export class Constant<Content> extends Holder<Content> {
  override key(): string {
    return this.keyFrom(this.toString());
  }
}

export class EnumValue extends JavaObject {
  constructor(
    readonly className: string,
    readonly name: string,
    readonly ordinal: number,
    private readonly text = name,
  ) {
    super();
  }

  override key(): string {
    return this.keyFrom(this.name);
  }

  override compareTo(other: Value): number | undefined {
    return other instanceof EnumValue && other.className === this.className ? this.ordinal - other.ordinal : undefined;
  }

  override toString(): string {
    return this.text;
  }
}
