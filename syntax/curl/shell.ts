// Splits pasted POSIX shell text into commands and words. Nothing is run, and `$NAME` becomes the variable `${NAME}`.

export interface ShellCommand {
  readonly words: string[];
  /** The comments above the command or at its end, with their `#`. */
  readonly comments: string[];
  /** The text of a here-document. */
  input?: string;
}

/** A line continued with ^ or a backtick comes from a Windows shell. */
const BLANK = /(?:[^\S\n]|[\\^`][^\S\n]*\n)+/y;
const COMMENT = /#.*/y;
const SEPARATOR = /\n|;|&&/y;
/** What is done with the response: a pipe, or a redirection. */
const OUTPUT = /(?:\||\d?>)(?:'[^']*'|\\\n|&(?!&)|[^\n;&'])*/y;
const HERE_DOCUMENT = /<<-?[ \t]*(['"]?)(\w+)\1/y;
/** An `&` inside a word is taken as part of a URL that should have been quoted. */
const WORD_PART =
  /'([^']*)'|\$'((?:[^'\\]|\\[^])*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|((?:\$(?!')|&(?!&)|[^\s'"\\$;|&<>`])+)/y;
const ANSI_ESCAPE = /\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([nrt\\'"]))/g;
const CONTROL_CHARACTERS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Nothing for text that cannot be read without running it, or that has an unclosed quote. */
export function readShellCommands(text: string): ShellCommand[] | undefined {
  return new ShellReader(text.replace(/\r\n?/g, '\n')).commands();
}

class ShellReader {
  private offset = 0;

  constructor(private readonly text: string) {}

  commands(): ShellCommand[] | undefined {
    const commands: ShellCommand[] = [];
    while (this.offset < this.text.length) {
      const command = this.command();
      if (!command) return undefined;
      if (command.words.length > 0) commands.push(command);
      else commands.at(-1)?.comments.push(...command.comments);
    }
    return commands;
  }

  private command(): ShellCommand | undefined {
    const command: ShellCommand = { words: [], comments: [] };
    let hereDocument: RegExpExecArray | undefined;
    while (this.offset < this.text.length) {
      if (this.take(BLANK) || this.take(OUTPUT)) continue;
      if (this.take(SEPARATOR)) {
        if (command.words.length > 0) break;
      } else if (this.text[this.offset] === '#') command.comments.push(this.take(COMMENT)?.[0] ?? '');
      else if (this.text[this.offset] === '<' && !hereDocument && (hereDocument = this.take(HERE_DOCUMENT))) continue;
      else if (!this.word(command.words)) return undefined;
    }
    if (hereDocument) command.input = this.hereDocument(hereDocument[2], hereDocument[1] !== '');
    return command;
  }

  private word(words: string[]): boolean {
    const start = this.offset;
    let word = '';
    for (let part = this.take(WORD_PART); part; part = this.take(WORD_PART)) {
      const [, single, ansi, double, escaped, plain] = part as (string | undefined)[];
      if (ansi !== undefined) word += ansi.replace(ANSI_ESCAPE, resolveAnsiEscape);
      else if (double !== undefined) word += expand(double, '$`"\\');
      else word += single ?? (escaped === '\n' ? '' : escaped) ?? expand(plain ?? '', '');
      if (/(?<!\\)\$\(/.test(double ?? plain ?? '')) return false;
    }
    words.push(word);
    return this.offset > start;
  }

  private hereDocument(delimiter: string, isQuoted: boolean): string | undefined {
    const content = this.take(new RegExp(`([^]*?)^[ \\t]*${delimiter}[ \\t]*$`, 'my'))?.[1];
    return content === undefined || isQuoted ? content : expand(content, '$`\\');
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }
}

function expand(text: string, escapable: string): string {
  return text.replace(/\\([^])|\$([A-Za-z_]\w*)/g, (written: string, escaped?: string, name?: string) => {
    if (escaped === undefined) return `\${${name}}`;
    if (escaped === '\n') return '';
    return escapable.includes(escaped) ? escaped : written;
  });
}

function resolveAnsiEscape(_written: string, byte?: string, unit?: string, letter: string = ''): string {
  const digits = byte ?? unit;
  return digits ? String.fromCharCode(parseInt(digits, 16)) : (CONTROL_CHARACTERS[letter] ?? letter);
}
