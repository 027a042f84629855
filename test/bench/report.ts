// Prints each row as soon as it is measured, since a whole run takes minutes.
import { cpus, loadavg, totalmem } from 'node:os';

export type Goal = { readonly atLeast: number } | { readonly atMost: number };

export function printHeading(title: string, first: string, second: string) {
  console.log(`\n${title}`);
  printCells('', first, second, 'ratio', 'target');
}

/** The ratio is the second figure over the first. */
export function printRow(measure: string, unit: string, [first, second]: number[], goal: Goal) {
  const ratio = second / first;
  const [target, isMet] =
    'atLeast' in goal ? [`>= ${goal.atLeast}`, ratio >= goal.atLeast] : [`<= ${goal.atMost}`, ratio <= goal.atMost];
  const [firstText, secondText] = [first, second].map((value) => `${rounded(value)} ${unit}`);
  printCells(measure, firstText, secondText, rounded(ratio), target, isMet ? 'met' : 'MISSED');
}

export function printMachine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  const machine = `${cpus().length} x ${cpus()[0].model}, ${memory} GB, Node ${process.versions.node}`;
  console.log(`${machine}, load average ${loadavg()[0].toFixed(1)}`);
}

function printCells(measure: string, ...cells: string[]) {
  console.log(measure.padEnd(40) + cells.map((cell, at) => cell.padStart(at < 2 ? 15 : 9)).join(''));
}

function rounded(value: number) {
  return Number(value.toPrecision(3)).toLocaleString('en-US');
}
