// `npm run bench -- [PART...]`. docs/performance.md has the method.
import { Argument, Command } from 'commander';
import { compareSizes, compareWithElasticsearch, compareWithOpenSearch } from './engine';
import { measureLanguageServer } from './language-server';
import { printMachine } from './report';

const PARTS: Record<string, () => Promise<void>> = {
  engine: compareWithElasticsearch,
  script: compareWithOpenSearch,
  'language-server': measureLanguageServer,
  scaling: compareSizes,
};

async function run(parts: string[]) {
  printMachine();
  for (const part of parts) await PARTS[part]();
}

// Every server and data folder is cleared away by an exit listener of its own.
process.setMaxListeners(0).once('SIGINT', () => process.exit(130));

new Command('npm run bench --')
  .addArgument(new Argument('[part...]').choices(Object.keys(PARTS)).default(['engine', 'script', 'language-server']))
  .action(run)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
