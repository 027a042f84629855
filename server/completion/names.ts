// The names that the file and the target know.
import { resolveScope, type Scope } from '../context/scope';
import type { Focus } from '../file/focus';
import { builtInNames, definedNames } from '../references/analysis-names';
import { fieldUseAt, nestedPathAt } from '../references/field-use';
import { isAnalysisKind, type NameKind } from '../references/kinds';
import { scopeFinder } from '../references/request-scope';
import type { Place } from '../typing/place';
import { fieldCandidates } from './fields';
import { type Candidate, RANK } from './suggestion';

/** `place` is missing in the URL. For a key, it is that of the object. */
export function nameCandidates(focus: Focus, kind: NameKind, place?: Place, isKey: boolean = false): Candidate[] {
  const { reading, context } = focus;
  if (kind === 'field') {
    const use = place ? fieldUseAt(place, isKey) : { purpose: 'other' as const, clause: '' };
    return fieldCandidates(likelyScope(focus, place), use, place && nestedPathAt(place));
  }
  if (isAnalysisKind(kind)) {
    const defined = scopeFinder(reading, context)(place).indices.flatMap((index) => definedNames(index, kind));
    return [...named(defined, 'custom', RANK.best), ...named(builtInNames(kind), 'built in', RANK.ordinary)];
  }
  const kinds = kind === 'index' ? (['index', 'alias'] as const) : [kind];
  return kinds.flatMap((each) =>
    context.names(each).map((label): Candidate => {
      const rank = label.startsWith('.') ? RANK.last : context.isFromFile(each, label) ? RANK.best : RANK.good;
      return { label, kind: 'name', detail: each.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`), rank };
    }),
  );
}

/** A pipeline or a stored script belongs to no index, and may be meant for any. */
export function likelyScope({ reading, context }: Focus, place: Place | undefined): Scope {
  const isForAnyIndex = /^ingest\.|^put_script$/.test(reading.route?.name ?? '');
  return isForAnyIndex ? resolveScope(context, '*') : scopeFinder(reading, context)(place);
}

function named(labels: readonly string[], detail: string, rank: number): Candidate[] {
  return labels.map((label) => ({ label, kind: 'name', detail, rank }));
}
