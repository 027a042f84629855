// The suite that runs inside the extension host, where it can use the editor's API.
import Mocha from 'mocha';
import { defineTests } from './extension';

function say(text: string): void {
  for (const line of text.split('\n')) console.log(`[suite] ${line}`);
}

class Lines extends Mocha.reporters.Base {
  constructor(runner: Mocha.Runner) {
    super(runner);
    runner.on('pass', ({ title }) => say(`ok: ${title}`));
    runner.on('fail', ({ title }, error: Error) => say(`FAILED: ${title}\n${error.stack}`));
  }
}

export async function run(): Promise<void> {
  const timeout = Number(process.env.ESLAB_TEST_PATIENCE_SECONDS ?? 120) * 1000;
  const mocha = new Mocha({ timeout, failZero: true, reporter: Lines });
  defineTests((title, test) => mocha.suite.addTest(new Mocha.Test(title, test)));
  let runner!: Mocha.Runner;
  const failed = await new Promise<number>((resolve) => (runner = mocha.run(resolve)));
  say(`${runner.stats!.passes} passed, ${failed} failed`);
  if (failed > 0) throw new Error(`${failed} tests failed.`);
}
