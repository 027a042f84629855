// npx tsx test/server/measure/report.ts [--list] [FOLDER...]
// Measures the specification's examples, and the requests in each folder.
import { completions, errorsIn, misspellings, type Tally } from './accuracy';
import { samplesIn, specificationExamples } from './corpus';

const folders = process.argv.slice(2).filter((argument) => argument !== '--list');
const samples = [...specificationExamples(), ...folders.flatMap((folder) => samplesIn(folder))];

function report(title: string, { total, misses }: Tally) {
  const good = total - misses.length;
  console.log(`${title}: ${good} of ${total} (${((100 * good) / total).toFixed(2)}%)`);
  if (process.argv.includes('--list')) for (const miss of misses) console.log(`  ${miss}`);
}

report('Requests with no error', errorsIn(samples));
report('Misspelt keys flagged with the right fix', misspellings(samples));
report('Keys offered', completions(samples));
