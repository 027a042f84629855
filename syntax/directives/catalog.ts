// The directives that a request file can hold.

export interface DirectiveDescription {
  readonly name: string;
  readonly example: string;
  readonly summary: string;
}

export const DIRECTIVES: readonly DirectiveDescription[] = [
  { name: 'var', example: '@var index = books', summary: 'Gives `${name}` a value from here on.' },
  {
    name: 'connection',
    example: '@connection staging',
    summary: 'Sends the requests from here on to a saved connection, to `embedded`, or to `embedded/NAME`.',
  },
  {
    name: 'expect',
    example: '@expect hits.total.value == 3',
    summary: "Fails the request unless the response's status or body is as stated.",
  },
  {
    name: 'capture',
    example: '@capture id = hits.hits[0]._id',
    summary: 'Keeps a value of the response as a variable for later requests.',
  },
  { name: 'advance', example: '@advance 30d', summary: "Moves the embedded engine's clock forward." },
  {
    name: 'load',
    example: '@load blogs 200 into posts',
    summary: 'Loads a sample data set. The count and the index are optional.',
  },
];

/** A directive whose argument cannot be read. The message shows the right form. */
export class DirectiveError extends Error {
  override readonly name = 'DirectiveError';
}
