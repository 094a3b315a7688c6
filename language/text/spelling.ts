import { distance } from 'fastest-levenshtein';
import { t } from '../i18n';

/** The candidate that `word` is most likely a slip for, if any is close. Case is ignored. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let limit = lower.length <= 3 ? 1 : lower.length <= 8 ? 2 : 3;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lower.length) > limit) continue;
    const edits = slipsBetween(lower, candidate.toLowerCase());
    if (edits > limit || edits >= lower.length) continue;
    nearest = candidate;
    limit = edits - 1;
  }
  return nearest;
}

/** Two neighbours swapped are the commonest slip, so they count as one edit and not as two. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let first = 0;
  while (a[first] === b[first]) first++;
  return a[first] === b[first + 1] && a[first + 1] === b[first] ? 1 : edits;
}

export function withSuggestion(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : `${message} ${t('Did you mean {0}?', suggestion)}`;
}
