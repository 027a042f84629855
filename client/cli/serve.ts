import { setFlagsFromString } from 'node:v8';
import { type Command, InvalidArgumentError } from 'commander';
import { EmbeddedTarget } from '../targets/embedded';

const STARTING_MILLISECONDS = 500;

interface ServeOptions {
  readonly port: number;
  readonly data?: string;
  readonly memory?: number;
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the embedded engine over HTTP, to this machine only')
    .option('--port <number>', 'the port; 0 picks a free one', parsePort, 9200)
    .option('--data <folder>', 'keep the data in this folder; without it, the data lasts until the server stops')
    .option(
      '--memory <megabytes>',
      "the engine's limit; half of the machine's, up to 4096, unless given",
      parseMegabytes,
    )
    .action(serve);
}

async function serve({ port, data, memory }: ServeOptions): Promise<void> {
  const engine = new EmbeddedTarget({
    dataFolder: data,
    memoryLimitMegabytes: memory,
    holder: 'eslab serve',
    onCrash: (message) => console.error(`eslab: ${message}`),
  });
  try {
    const [, { startServer }] = await Promise.all([engine.start(), import('../serving')]);
    const server = await startServer(engine, { port });
    const stop = (): void => void server.close().then(() => engine.close());
    process.once('SIGINT', stop).once('SIGTERM', stop);
    console.log(`listening on ${server.url}`);
    setTimeout(keepHeapSmall, STARTING_MILLISECONDS).unref();
  } catch (error) {
    await engine.close();
    throw error;
  }
}

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times its data between collections. This waits
 * until after the start, because a changed flag makes Node compile its own modules again.
 */
function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

function parseMegabytes(text: string): number {
  if (/^\d{2,7}$/.test(text) && Number(text) >= 64) return Number(text);
  throw new InvalidArgumentError('The memory limit is a whole number of megabytes, at least 64.');
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
