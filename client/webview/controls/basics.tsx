// Icons, buttons, notices and meters.
import type { ComponentChildren, VNode } from 'preact';

export type Tone = 'success' | 'error' | 'warning' | 'info';

export function Icon({ name, tone, label }: { name: string; tone?: Tone; label?: string }): VNode {
  const classes = `codicon codicon-${name} ${name === 'loading' ? 'codicon-modifier-spin' : ''} ${tone ?? ''}`;
  return label ? <span class={classes} role="img" aria-label={label} /> : <span class={classes} aria-hidden="true" />;
}

interface ButtonProps {
  readonly label: string;
  readonly icon?: string;
  /** `icon` shows the label only as a tooltip. */
  readonly look?: 'primary' | 'secondary' | 'quiet' | 'icon' | 'link';
  readonly disabled?: boolean;
  onClick(): void;
}

export function Button({ label, icon, look = 'secondary', disabled, onClick }: ButtonProps): VNode {
  const tooltip = look === 'icon' ? label : undefined;
  return (
    <button type="button" class={look} title={tooltip} aria-label={tooltip} disabled={disabled} onClick={onClick}>
      {icon && <Icon name={icon} />}
      {look !== 'icon' && <span>{label}</span>}
    </button>
  );
}

const TONE_ICONS: Record<Tone, string> = { success: 'pass', error: 'error', warning: 'warning', info: 'info' };

export function Notice({ tone, icon, children }: { tone: Tone; icon?: string; children: ComponentChildren }): VNode {
  return (
    <div class={`notice ${tone}-notice`} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon name={icon ?? TONE_ICONS[tone]} tone={tone} />
      <div>{children}</div>
    </div>
  );
}

export function Verdict({ passed }: { passed: boolean }): VNode {
  return passed ? (
    <Icon name="pass" tone="success" label="Passed" />
  ) : (
    <Icon name="error" tone="error" label="Failed" />
  );
}

/** Decoration only: the amount always stands beside it as text. */
export function Meter({ fraction, tone }: { fraction: number; tone?: Tone }): VNode {
  return (
    <span class={`meter ${tone ?? ''}`} aria-hidden="true">
      <span style={{ width: percent(Math.min(1, Math.max(0, fraction || 0))) }} />
    </span>
  );
}

export function percent(fraction: number): string {
  return `${fraction * 100}%`;
}
