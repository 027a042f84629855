// The names and values of URL parameters.
import { alternativesOf, type Endpoint, type Member, spellingsOf, urlTemplates } from '../../schemas';
import { type Finding, finding, replacement, type Severity } from '../common/finding';
import { nearestName } from '../common/nearest';
import { hasVariable } from '../common/nodes';
import { didYouMean, quote } from '../common/wording';
import { splitPart, type Url, type UrlPart } from '../reading/url';
import { checkSyntax, describeMismatch, takesScalar } from '../typing/scalars';
import { itemAlternatives } from '../typing/type-value';

/** Every endpoint takes these, though the specification does not say so. */
const ALWAYS_ACCEPTED = new Set(['format', 'source', 'source_content_type']);

/** These are read together: an endpoint that takes the first of a row takes the rest. */
const COMPANIONS = [
  ['expand_wildcards', 'allow_no_indices', 'ignore_unavailable', 'ignore_throttled'],
  ['flat_settings', 'settings_filter'],
  ['q', 'analyzer', 'analyze_wildcard', 'lenient'],
  ['v', 'size', 'ts', 'pri'],
];

let namesInUse: Set<string> | undefined;

export function checkParameters(url: Url, endpoint: Endpoint): Finding[] {
  const severity = endpoint.strictness === 'strict' ? 'error' : 'warning';
  return url.parameters.flatMap(({ name, value }) => {
    const member = queryParameterOf(endpoint, name.text);
    if (member) return value ? checkValue(member, value, severity) : [];
    // Elasticsearch keeps the two kinds of parameter in one table.
    const isInPath = endpoint.pathParameters.some((parameter) => parameter.name === name.text);
    const isCompanion = COMPANIONS.some((row) => row.includes(name.text) && queryParameterOf(endpoint, row[0]));
    const isAccepted = isInPath || isCompanion || ALWAYS_ACCEPTED.has(name.text) || hasVariable(name.text);
    return isAccepted ? [] : [unknownParameter(name, endpoint, severity)];
  });
}

export function queryParameterOf(endpoint: Endpoint, name: string): Member | undefined {
  return endpoint.queryParameters.find((parameter) => spellingsOf(parameter).includes(name));
}

function unknownParameter(name: UrlPart, endpoint: Endpoint, severity: Severity): Finding {
  const suggestion = nearestName(name.text, endpoint.queryParameters.flatMap(spellingsOf));
  const message = `${quote(name.text)} is not a parameter of this endpoint.${didYouMean(suggestion)}`;
  // The specification's gaps are nearly all parameters that it knows from some other endpoint.
  namesInUse ??= new Set(urlTemplates().flatMap(({ route }) => route.queryParameters));
  const fix = suggestion === undefined ? undefined : replacement(name, suggestion);
  return finding(namesInUse.has(name.text) ? 'warning' : severity, 'unknown-parameter', name, message, fix);
}

function checkValue(member: Member, value: UrlPart, severity: Severity): Finding[] {
  if (value.text === '' || hasVariable(value.text)) return [];
  const direct = alternativesOf(member.type);
  const items = itemAlternatives(direct);
  const alternatives = [...direct, ...items];
  return (items.length > 0 ? splitPart(value) : [value]).flatMap((part) => {
    const fitting = alternatives.find(({ shape }) => takesScalar(shape, part.text));
    const problem = fitting
      ? checkSyntax(part.text, fitting)
      : describeMismatch(part.text, quote(member.name), items.length > 0 ? items : direct);
    if (!problem) return [];
    const fix = problem.suggestion === undefined ? undefined : replacement(part, problem.suggestion);
    // A list, such as the columns of a _cat API, takes patterns and names that the specification leaves out.
    const isCertain = problem.isCertain && items.length === 0;
    return [finding(isCertain ? severity : 'warning', problem.code, part, problem.message, fix)];
  });
}
