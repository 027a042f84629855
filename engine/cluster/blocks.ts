import { EngineError } from '../common';
import type { Index } from './search-index';

export type Access = 'read' | 'write' | 'metadata_read' | 'metadata_write';

export interface Block {
  readonly status: number;
  readonly label: string;
  readonly stops: readonly Access[];
}

const BLOCKS: Readonly<Record<string, Block>> = {
  read_only: { status: 403, label: 'FORBIDDEN/5/index read-only (api)', stops: ['write', 'metadata_write'] },
  read: { status: 403, label: 'FORBIDDEN/7/index read (api)', stops: ['read'] },
  write: { status: 403, label: 'FORBIDDEN/8/index write (api)', stops: ['write'] },
  metadata: { status: 403, label: 'FORBIDDEN/9/index metadata (api)', stops: ['metadata_read', 'metadata_write'] },
  read_only_allow_delete: {
    status: 429,
    label: 'TOO_MANY_REQUESTS/12/disk usage exceeded flood-stage watermark, index has read-only-allow-delete block',
    stops: ['write'],
  },
};
const BLOCK_SETTINGS = Object.entries(BLOCKS).map(([name, block]) => ({ ...block, setting: `index.blocks.${name}` }));

export function activeBlocks({ settings }: Index): Block[] {
  return BLOCK_SETTINGS.filter(({ setting }) => settings.boolean(setting));
}

export function requireAccess(index: Index, access: Access): void {
  const blocks = BLOCK_SETTINGS.filter(
    ({ stops, setting }) => stops.includes(access) && index.settings.boolean(setting),
  );
  if (blocks.length === 0) return;
  const reason = `index [${index.name}] blocked by: [${blocks.map(({ label }) => label).join(', ')}];`;
  throw new EngineError(blocks[0].status, 'cluster_block_exception', reason);
}
