import { javaError } from '../errors';
import { type Signature, type Type, VOID } from '../types';
import { type Call, JavaFunction } from '../values/objects';
import { JavaObject, type Value } from '../values/value';
import { boxing, fromDef } from './casts';

/** A lambda or a method reference before it is known which interface it stands for, as in a call on a `def`. */
export class UnboundFunction extends JavaObject {
  readonly className = 'Object';

  constructor(
    private readonly description: string,
    /** Undefined if it cannot take that many arguments. */
    private readonly callWith: (arity: number) => Call | undefined,
  ) {
    super();
  }

  bind(type: Type, signature: Signature | undefined): JavaFunction {
    if (!signature) {
      throw javaError(
        'IllegalArgumentException',
        `Cannot pass lambda to [${type.javaName}], not a functional interface`,
      );
    }
    const { name, parameters, returns } = signature;
    const call = this.callWith(parameters.length);
    if (!call) {
      const wanted = `[${type.javaName}, ${name}/${parameters.length}]`;
      throw javaError(
        'IllegalArgumentException',
        `function reference [${this.description}] matching ${wanted} not found`,
      );
    }
    if (!returns.isPrimitive || returns === VOID) return new JavaFunction(type.name, call);
    const [convert, box] = [fromDef(returns), boxing(returns)];
    return new JavaFunction(type.name, (...values) => box(convert(call(...values))) as Value);
  }
}
