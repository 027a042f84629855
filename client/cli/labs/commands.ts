// `eslab labs`, `eslab grade` and `eslab exam`.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addConnectionOptions, type ConnectionOptions } from '../connection-options';

export interface LabOptions {
  readonly json?: boolean;
  /** Folders with labs of the user's own. */
  readonly labs?: readonly string[];
}

export interface GradeCommandOptions extends LabOptions, ConnectionOptions {
  readonly yes?: boolean;
  readonly junit?: string;
}

export function addLabsCommand(program: Command): void {
  const labs = program
    .command('labs')
    .description('list the labs, start one, or write and verify your own')
    .addOption(folderOption())
    .option('--json', 'print one JSON object for each lab')
    .action(async (options: LabOptions) => (await import('./study')).listLabs(options));
  // Commander gives an option to the command that declares it, wherever on the line it stands.
  const shared = (): LabOptions => labs.opts();
  labs
    .command('start')
    .description('write an answer file to fill in')
    .argument('<id>', "a lab's id, or the path of its folder")
    .argument('[file]', "the file to write; by default the lab's name with .es, and - prints it")
    .option('--data <folder>', 'also set the lab up in this data folder, for `eslab run --data`')
    .action(async (id: string, file: string | undefined, own: { data?: string }) =>
      (await import('./study')).startLab(id, file, { ...shared(), ...own }),
    );
  labs
    .command('hint')
    .description("print a task's hints")
    .argument('<id>')
    .argument('<task>', "the task's number", parseWholeNumber)
    .argument('[count]', 'how many hints', parseWholeNumber, 1)
    .action(async (id: string, task: number, count: number) =>
      (await import('./study')).printHints(id, task, count, shared()),
    );
  labs
    .command('solution')
    .description("print a lab's solution, with explanations")
    .argument('<id>')
    .action(async (id: string) => (await import('./study')).printSolution(id, shared()));
  addAuthorCommands(labs);
}

function addAuthorCommands(labs: Command): void {
  labs
    .command('new')
    .description('write a small working lab to edit')
    .argument('<folder>', 'such as labs/searching/my-lab')
    .action(async (folder: string) => (await import('./author')).createLab(folder));
  labs
    .command('verify')
    .description('test that labs pass their right answers and catch their wrong ones')
    .argument('[labs...]', 'ids or folders; by default those under --labs, or else the built-in labs')
    .option('--mutate', 'also grade small automatic changes to each solution')
    .action(async (names: string[], own: { mutate?: boolean }) =>
      (await import('./author')).verifyLabs(names, { ...labs.opts<LabOptions>(), ...own }),
    );
  labs
    .command('schema')
    .description('print the JSON schema of lab.yaml')
    .action(async () => (await import('./author')).printSchema());
}

export function addGradeCommand(program: Command): void {
  const command = program
    .command('grade')
    .description('grade an answer to a lab, on a scratch engine unless given --url')
    .argument('<id>', "a lab's id, or the path of its folder")
    .argument('<file>', 'the answer; - reads standard input')
    .addOption(folderOption())
    .option('--json', 'print the grade as one JSON object')
    .option('--junit <file>', 'also write a JUnit report')
    .option('--yes', 'agree to what the lab creates on a real cluster, and removes afterwards');
  addConnectionOptions(command).action(async (id: string, file: string, options: GradeCommandOptions) =>
    (await import('./grade')).gradeFile(id, file, options),
  );
}

export function addExamCommand(program: Command): void {
  const exam = program.command('exam').description('take a mock exam of ten tasks');
  exam
    .command('start')
    .description('draw an exam and write its answer file')
    .argument('[file]', 'the file to write; by default exam-SEED.es, and - prints it')
    .option('--seed <number>', 'the same seed draws the same exam; random by default', parseWholeNumber)
    .option('--data <folder>', 'also set the exam up in this data folder, for `eslab run --data`')
    .addOption(folderOption())
    .action(async (file: string | undefined, options: LabOptions) => (await import('./exam')).startExam(file, options));
  exam
    .command('grade')
    .description('hand an exam in, and get a report by objective')
    .argument('<file>', 'the answer; - reads standard input')
    .addOption(folderOption())
    .option('--json', 'print the report as one JSON object')
    .action(async (file: string, options: LabOptions) => (await import('./exam')).gradeExamFile(file, options));
}

function folderOption(): Option {
  return new Option('--labs <folder>', 'also look for labs in this folder; may be repeated').argParser(
    (folder: string, earlier: readonly string[] = []) => [...earlier, folder],
  );
}

function parseWholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}
