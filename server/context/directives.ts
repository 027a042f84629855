// What a request's directives mean for checking it and the requests below.
import { type RequestNode, variableDefinition } from '../../syntax';
import type { Context } from './context';

const SETS_UP = ['load', 'lab', 'exam'];

export function applyDirectives({ directives }: RequestNode, context: Context): void {
  for (const directive of directives) {
    const variable = variableDefinition(directive);
    if (variable) context.setVariable(variable.name, context.substitute(variable.value));
    else if (directive.name === 'connection') context.useConnection(context.substitute(directive.argument));
    else if (directive.name === 'capture') context.setVariable(directive.argument.split(/\W/, 1)[0], null);
    else if (SETS_UP.includes(directive.name)) context.set('unseenSetUp', '', true);
  }
}

/** The codes in its `# @ignore` directives. */
export function ignoredCodes({ directives }: RequestNode): string[] {
  return directives.flatMap(({ name, argument }) => (name === 'ignore' ? argument.split(/[\s,]+/) : []));
}
