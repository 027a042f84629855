// The syntax tree. An `offset` is where Elasticsearch points for a mistake in that node.

export interface TypeName {
  readonly offset: number;
  /** With its brackets: `int[]`. */
  readonly name: string;
}

export interface Parameter {
  readonly offset: number;
  readonly type: TypeName | undefined;
  readonly name: string;
}

interface ExpressionShapes {
  number: { text: string };
  string: { value: string };
  boolean: { value: boolean };
  null: object;
  regex: { pattern: string; flags: string };
  name: { name: string };
  list: { items: Expression[] };
  map: { entries: [Expression, Expression][] };
  field: { target: Expression; name: string; isNullSafe: boolean };
  index: { target: Expression; index: Expression };
  call: { target: Expression; name: string; isNullSafe: boolean; values: Expression[] };
  localCall: { name: string; values: Expression[] };
  newObject: { type: TypeName; values: Expression[] };
  newArray: { type: TypeName; sizes: Expression[] };
  arrayLiteral: { type: TypeName; items: Expression[] };
  unary: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  instanceof: { operand: Expression; type: TypeName };
  cast: { type: TypeName; operand: Expression };
  conditional: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  elvis: { left: Expression; right: Expression };
  /** `operator` is that of a compound assignment, without its `=`. `i++` is `i += 1` that gives the old value. */
  assignment: { target: Expression; operator: string | undefined; value: Expression; givesOldValue: boolean };
  lambda: { parameters: Parameter[]; body: Block };
  reference: { owner: string; name: string };
}

interface StatementShapes {
  expression: { expression: Expression };
  declaration: { type: TypeName; variables: { offset: number; name: string; value: Expression | undefined }[] };
  if: { condition: Expression; then: Block; otherwise: Block | undefined };
  loop: {
    keyword: 'while' | 'do' | 'for';
    start?: Statement;
    condition?: Expression;
    step?: Expression;
    body: Block | undefined;
  };
  each: { variable: Parameter; items: Expression; body: Block };
  try: { body: Block; catches: { variable: Parameter; body: Block }[] };
  throw: { value: Expression };
  return: { value: Expression | undefined };
  break: object;
  continue: object;
}

type Nodes<Shapes> = { [Kind in keyof Shapes]: { kind: Kind; offset: number } & Shapes[Kind] };
export type Expressions = Nodes<ExpressionShapes>;
export type Statements = Nodes<StatementShapes>;
export type Expression = Expressions[keyof Expressions];
export type Statement = Statements[keyof Statements];

export interface Block {
  readonly offset: number;
  readonly statements: Statement[];
}

export interface FunctionDeclaration {
  readonly offset: number;
  readonly returns: TypeName;
  readonly name: string;
  readonly parameters: Parameter[];
  readonly body: Block;
}

export interface Source {
  readonly functions: FunctionDeclaration[];
  readonly body: Block;
}
