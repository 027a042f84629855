// What the commands print.

export function printLine(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJsonLine(value: object): void {
  printLine(JSON.stringify(value));
}

export function printProblem(message: string): void {
  process.stderr.write(`eslab: ${printable(message)}\n`);
}

/** Text from a file or a cluster must not be able to move the cursor or retitle the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) =>
    control === '\r' ? '' : `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
