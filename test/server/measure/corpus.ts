// Requests that Elasticsearch accepts, from the specification and from folders named on the command line.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSpecification } from '../../../schemas/generator/specification';
import { decodeText, parseRequestFile } from '../../../syntax';

export interface Sample {
  /** Where it comes from. */
  name: string;
  text: string;
}

interface Step {
  request?: string;
  body?: string;
  lines?: string[];
  catch?: string;
}

export function specificationExamples(): Sample[] {
  return [...readSpecification().types].flatMap(([id, type]) =>
    Object.entries((type.kind === 'request' && type.examples) || {}).map(([name, example]) => ({
      name: `${id}/${name}`,
      text: `${example.method_request?.trim()}\n${example.value ?? ''}\n`,
    })),
  );
}

/** Each request of each `.es` file, and each step of each `.json` file of cases that is not meant to fail. */
export function samplesIn(folder: string, { failing = false } = {}): Sample[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const samples = paths.flatMap((path) => {
    if (path.endsWith('.es')) return failing ? [] : requestsOf(path, decodeText(readFileSync(join(folder, path))));
    return path.endsWith('.json') ? stepsOf(path, readFileSync(join(folder, path), 'utf8'), failing) : [];
  });
  return [...new Map(samples.map((sample) => [sample.text, sample])).values()];
}

function requestsOf(path: string, text: string): Sample[] {
  return parseRequestFile(text).requests.map(({ line, start, end }) => ({
    name: `${path}:${line}`,
    text: `${text.slice(start, end)}\n`,
  }));
}

function stepsOf(path: string, json: string, failing: boolean): Sample[] {
  const { setup = [], cases = [] } = JSON.parse(json) as { setup?: Step[]; cases?: { name: string; steps: Step[] }[] };
  return [{ name: 'setup', steps: setup }, ...cases].flatMap(({ name, steps }) =>
    steps
      .filter((step) => step.request && !!step.catch === failing)
      .map(({ request, body, lines }) => ({
        name: `${path}: ${name}`,
        // A case writes `$name` for a value kept from an earlier response.
        text: `${request}\n${lines?.join('\n') ?? body ?? ''}\n`.replace(/(?<=["/=])\$(\w+)(?=["/&?\n])/g, '$${$1}'),
      })),
  );
}
