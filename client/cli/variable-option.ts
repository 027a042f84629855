import { InvalidArgumentError, Option } from 'commander';

export interface VariableOptions {
  readonly var?: readonly (readonly [name: string, value: string])[];
}

export function variableOption(): Option {
  return new Option('--var <name=value>', 'give ${name} a value; may be repeated').argParser(addVariable);
}

function addVariable(text: string, earlier: VariableOptions['var'] = []): VariableOptions['var'] {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write a name of letters, digits and _, then = and the value.');
  return [...earlier, [name, value]];
}
