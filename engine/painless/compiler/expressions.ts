import { compileError } from '../errors';
import { boxOf, findType, typeNamed } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { BOOLEAN, DEF, NUMBERS, type Type } from '../types';
import { widens } from '../values/numbers';
import type { Value } from '../values/value';
import { OPERATORS, ORDERINGS, promote } from './arithmetic';
import { compileCall, compileLocalCall, compileNewObject } from './calls';
import { cast, isInstance } from './casts';
import { compileLambda, compileReference } from './lambdas';
import * as literals from './literals';
import { compileBinary, compileUnary } from './operators';
import { compileAssignment, compileField, compileIndex, compileName } from './places';
import { constant, type Expectation, resolveType, type Scope, type Typed } from './scope';

type Compile<Node> = (node: Node, scope: Scope, expectation: Expectation) => Typed;

const COMPILERS: { [Kind in keyof Expressions]: Compile<Expressions[Kind]> } = {
  number: (node, _scope, expectation) => literals.compileNumber(node, expectation),
  string: ({ value }) => constant(typeNamed('String'), value),
  boolean: ({ value }) => constant(BOOLEAN, value),
  null: (node, _scope, expectation) => literals.compileNull(node, expectation),
  regex: literals.compileRegex,
  list: literals.compileList,
  map: literals.compileMap,
  newArray: literals.compileNewArray,
  arrayLiteral: literals.compileArrayLiteral,
  name: compileName,
  field: compileField,
  index: compileIndex,
  assignment: compileAssignment,
  call: compileCall,
  localCall: compileLocalCall,
  newObject: compileNewObject,
  unary: compileUnary,
  binary: compileBinary,
  lambda: compileLambda,
  reference: compileReference,
  cast: (node, scope) => scope.valueAs(node.operand, resolveType(node.type, node), { explicit: true }),
  instanceof: compileInstanceOf,
  conditional: compileConditional,
  elvis: compileElvis,
};

const STATEMENT_KINDS = new Set(['assignment', 'call', 'localCall', 'newObject']);

export function compileExpression(node: Expression, scope: Scope, expectation: Expectation): Typed {
  if (expectation.isDiscarded && !STATEMENT_KINDS.has(node.kind)) {
    throw compileError(node, `not a statement: ${describeUnused(node)}`);
  }
  return (COMPILERS[node.kind] as Compile<Expression>)(node, scope, expectation);
}

function compileInstanceOf(node: Expressions['instanceof'], scope: Scope): Typed {
  const type = findType(node.type.name);
  if (!type) throw compileError(node, `Not a type [${node.type.name}].`);
  const { run } = cast(scope.value(node.operand), DEF, {}, node.operand);
  const boxed = boxOf(type);
  return { type: BOOLEAN, run: (frame) => isInstance(run(frame) as Value, boxed) };
}

function compileConditional(node: Expressions['conditional'], scope: Scope, expectation: Expectation): Typed {
  const condition = scope.valueAs(node.condition, BOOLEAN).run;
  const [first, second] = compileAlternatives([node.whenTrue, node.whenFalse], scope, expectation);
  const [whenTrue, whenFalse] = [first.run, second.run];
  return { type: first.type, run: (frame) => (condition(frame) ? whenTrue(frame) : whenFalse(frame)) };
}

function compileElvis(node: Expressions['elvis'], scope: Scope, expectation: Expectation): Typed {
  const extraneous = (why: string): Error => compileError(node, `Extraneous elvis operator. ${why}.`);
  if (expectation.target?.isPrimitive) throw compileError(node, 'Elvis operator cannot return primitives');
  if (node.left.kind === 'null') throw extraneous('LHS is null');
  if (['boolean', 'number', 'string'].includes(node.left.kind)) throw extraneous('LHS is a constant');
  if (node.right.kind === 'null') throw extraneous('RHS is null');
  const [first, second] = compileAlternatives([node.left, node.right], scope, expectation, ({ isPrimitive }) => {
    if (isPrimitive) throw extraneous('LHS is a primitive');
  });
  const [left, right] = [first.run, second.run];
  return { type: first.type, run: (frame) => left(frame) ?? right(frame) };
}

/** Both take the type that is expected of the whole; only without one are they promoted to each other. */
function compileAlternatives(
  nodes: readonly Expression[],
  scope: Scope,
  expectation: Expectation,
  checkFirst?: (type: Type) => void,
): Typed[] {
  const values = nodes.map((node) => scope.value(node, expectation));
  checkFirst?.(values[0].type);
  const type = expectation.target ?? commonType(values[0].type, values[1].type);
  return values.map((value, at) => cast(value, type, expectation, nodes[at]));
}

function commonType(left: Type, right: Type): Type {
  if (left === right) return left;
  if (left === DEF || right === DEF) return DEF;
  if (!left.number || !right.number) return left.isPrimitive && right.isPrimitive ? BOOLEAN : typeNamed('Object');
  if (widens(left.number, right.number)) return right;
  return widens(right.number, left.number) ? left : NUMBERS[promote(left.number, right.number)];
}

function describeUnused(node: Expression): string {
  switch (node.kind) {
    case 'number':
      return `numeric constant [${node.text}] not used`;
    case 'string':
    case 'boolean':
      return `${node.kind} constant [${node.value}] not used`;
    case 'name':
      return `variable [${node.name}] not used`;
    case 'field':
      return 'result of dot operator [.] not used';
    case 'index':
      return 'result of brace operator not used';
    case 'list':
    case 'map':
      return `result not used from ${node.kind} initializer`;
    case 'unary':
    case 'binary': {
      const { operator } = node;
      const name =
        (OPERATORS.get(operator) ?? ORDERINGS.get(operator))?.name ?? (operator === '==' ? 'equals' : 'boolean');
      return `result not used from ${name} operation [${operator}]`;
    }
    default:
      return `result not used from ${node.kind} operation`;
  }
}
