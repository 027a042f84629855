// The format of `lab.yaml`. The JSON schema for editors is generated from these definitions.

import { z } from 'zod';
import { OBJECTIVES } from '../objectives';

export const FORMAT_VERSION = 1;

const text = z.string().trim().min(1);
const names = z.array(text).min(1);
const pathMatchers = z.record(z.string(), z.json());

const objectiveIds = OBJECTIVES.map((objective) => objective.id);
// YAML reads an unquoted 2.1 as a number.
const objective = z.union([z.enum(objectiveIds), z.literal(objectiveIds.map(Number))], {
  error: `must be one of ${objectiveIds.join(', ')}`,
});

const common = {
  send: text.optional().describe('Requests, as in a .es file, sent after the answer and before judging.'),
  weight: z.number().positive().optional().describe("This check's share of the task's points; 1 by default."),
  guard: z
    .boolean()
    .optional()
    .describe('The check is easy to meet without doing the task, so alone it earns nothing.'),
  unseen: z.boolean().optional().describe('Whether to judge on the unseen data too. Comparisons do by default.'),
  advice: text.optional().describe('A sentence added to the message when the check fails.'),
};

export const SEARCH_ASPECTS = [
  'matches',
  'order',
  'page',
  'size',
  'total',
  'scores',
  'source',
  'highlighted',
  'highlight',
  'inner_hits',
] as const;
const searchAspect = z.enum(SEARCH_ASPECTS);

/** Each kind of check is recognised by the key of the same name. */
export const CHECK_SCHEMAS = {
  search: z.strictObject({
    search: searchAspect.describe("What to compare with the solution's search."),
    show: names.optional().describe('Fields to quote from a wrongly found or missed document.'),
    ...common,
  }),
  boosted: z.strictObject({
    boosted: text.describe('A plain search. The answer must score above it exactly where the solution does.'),
    show: names.optional().describe('Fields to quote from a wrongly scored document.'),
    ...common,
  }),
  returns: z.strictObject({
    returns: names.describe("Fields whose values in each hit's `fields` must equal the solution's."),
    ...common,
  }),
  aggregation: z.strictObject({
    aggregation: text.describe('A path of names in the solution, such as `by_brand>prices.max`.'),
    named: z.union([z.boolean(), names]).optional().describe('The names that the task gives; true for all.'),
    keys: z.enum(['value', 'text', 'ignore']).optional().describe('How buckets are told apart; `value` by default.'),
    order: text.optional().describe('The order of buckets counts: `key`, `count`, or the metric they are sorted by.'),
    counts: z.boolean().optional().describe('False leaves out how many documents each bucket has.'),
    empty: z.boolean().optional().describe('Buckets without documents count.'),
    ...common,
  }),
  documents: z.strictObject({
    documents: text.describe('An index whose documents must be as the solution leaves them.'),
    fields: z.array(text).optional().describe('Compare only these fields; an empty list compares only ids.'),
    ...common,
  }),
  same: z.strictObject({
    same: names.describe('Paths in the last response that must be as they are after the solution.'),
    ...common,
  }),
  expect: z.strictObject({
    expect: pathMatchers.describe('Paths in the last response, or `$status`, and what each must be.'),
    ...common,
  }),
  finds: z.strictObject({
    finds: z.array(z.union([z.string(), z.int()])).describe('The ids that the last search finds, in any order.'),
    ...common,
  }),
  mapping: z.strictObject({
    mapping: text.describe('The index whose mapping is read.'),
    fields: pathMatchers.describe('For each field, its type or its parameters; null when it must be unmapped.'),
    ...common,
  }),
  settings: z.strictObject({
    settings: text.describe('The index whose settings are read.'),
    values: pathMatchers.describe('Settings and their values. Defaults and other units count.'),
    ...common,
  }),
  analyze: z.strictObject({
    analyze: text.describe('The index to analyze in.'),
    field: text.optional(),
    analyzer: text.optional(),
    text: z.string(),
    tokens: z.array(z.string()).describe('The tokens expected, in order; those at one position in any order.'),
    ...common,
  }),
  ingest: z.strictObject({
    ingest: text.describe('The pipeline to simulate.'),
    document: pathMatchers,
    gives: z.union([pathMatchers, z.enum(['dropped', 'error'])]).describe('Paths in the result and their values.'),
    ...common,
  }),
  used: z.strictObject({
    used: text.describe('A request the answer must make with success, such as `POST */_async_search`.'),
    times: z.int().positive().optional().describe('Exactly how often; at least once by default.'),
    only: z.boolean().optional().describe('The answer changes the cluster with no other request.'),
    gives: pathMatchers.optional().describe('Paths in its response, and what each must be.'),
    ...common,
  }),
};

export type CheckKind = keyof typeof CHECK_SCHEMAS;
export type CheckOf<Kind extends CheckKind> = z.infer<(typeof CHECK_SCHEMAS)[Kind]> & {
  readonly kind: Kind;
  readonly name: string;
};
export type Check = { [Kind in CheckKind]: CheckOf<Kind> }[CheckKind];
export type SearchAspect = (typeof SEARCH_ASPECTS)[number];

/** The loader passes `z.unknown()` and reads each check by its kind, since a union's errors name no cause. */
function describeLab<CheckSchema extends z.ZodType>(check: CheckSchema): z.ZodType<LabFile<z.infer<CheckSchema>>> {
  const task = z.strictObject({
    text: text.describe('What to do, with every name and all that is checked.'),
    points: z.number().positive().optional().describe('10 by default.'),
    starter: text.optional().describe('Requests that the answer file starts with.'),
    hints: names.describe('From a nudge to nearly the answer.'),
    checks: z.record(text, check).describe('Checks by name. Learners see the names.'),
    explanation: text.describe('Shown with the solution.'),
    objective: objective.optional().describe("For mock exams; the lab's first objective by default."),
    exam: z.boolean().optional().describe('False keeps the task out of mock exams.'),
    harmless: z.record(text, text).optional().describe('Mutants of the solution that are still correct, and why.'),
  });
  return z.strictObject({
    version: z.literal(FORMAT_VERSION),
    title: text,
    objectives: z.array(objective).min(1),
    level: z.enum(['first-step', 'practice', 'exam']),
    minutes: z.int().positive(),
    repair: z.boolean().optional().describe('The lab starts from something broken.'),
    intro: text.describe('The situation, and the indices and fields that the tasks use.'),
    links: z.array(z.url({ protocol: /^https?$/ })).optional(),
    tasks: z.array(task).min(1),
  });
}

export interface TaskEntry<CheckEntry = unknown> {
  text: string;
  points?: number;
  starter?: string;
  hints: string[];
  checks: Record<string, CheckEntry>;
  explanation: string;
  objective?: string | number;
  exam?: boolean;
  harmless?: Record<string, string>;
}

export interface LabFile<CheckEntry = unknown> {
  title: string;
  objectives: (string | number)[];
  level: 'first-step' | 'practice' | 'exam';
  minutes: number;
  repair?: boolean;
  intro: string;
  links?: string[];
  tasks: TaskEntry<CheckEntry>[];
}

export const labFileSchema = describeLab(z.unknown());

/** The content of `labs/lab.schema.json`. */
export function labJsonSchema(): object {
  const check = z.union([searchAspect, ...Object.values(CHECK_SCHEMAS)]);
  return {
    $comment: 'Generated from labs/format/schema.ts by `eslab labs schema`.',
    ...z.toJSONSchema(describeLab(check), { target: 'draft-7', io: 'input' }),
  };
}
