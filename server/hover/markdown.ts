// The text of hovers and of completion's details.
import type { Documented, Member } from '../../schemas';
import { describeType } from './describe-type';

export function documentationText(documented: Documented & Partial<Pick<Member, 'default' | 'required'>>): string {
  const { description, link, since, deprecation, required } = documented;
  const notes = [
    required && 'Required.',
    documented.default !== undefined && `Default: ${code(documented.default)}.`,
    since && `Since ${since}.`,
    link && `[Documentation](${link})`,
  ];
  const warning = deprecation && `**Deprecated in ${deprecation.version}.** ${deprecation.description}`.trim();
  return paragraphs(warning, description, notes.filter(Boolean).join(' '));
}

export function memberText(member: Member): string {
  const text = documentationText({ ...member, required: member.required && !member.variant });
  return paragraphs(`${code(member.name)}: ${code(describeType(member.type))}`, text);
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A code span that no backtick or line break in the text can end. */
export function code(text: string): string {
  const fence = '`'.repeat(longestRun(text) + 1);
  const padding = fence.length > 1 || text === '' ? ' ' : '';
  return fence + padding + text.replace(/[\r\n]+/g, ' ') + padding + fence;
}

export function codeBlock(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
