// `npm run reference -- elasticsearch --port 9201`: a real server to put questions to, until it is interrupted.
import { Argument, Command } from 'commander';
import { DISTRIBUTIONS, type Product, type ReferenceOptions, startReferenceServer } from '.';

async function serve(product: Product, options: ReferenceOptions): Promise<void> {
  const { url, version, security, stop } = await startReferenceServer(product, options);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
  if (security) console.log(`user ${security.username}, password ${security.password}, CA file ${security.caFile}`);
  console.log(`${product} ${version} listening on ${url}`);
}

new Command('npm run reference --')
  .addArgument(new Argument('<product>').choices(Object.keys(DISTRIBUTIONS)))
  .option('--port <number>', 'a free one unless given', Number)
  .option('--secure', 'with TLS and a password')
  .option('--heap <size>', 'such as 1g')
  .action(serve)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
