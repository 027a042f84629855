// Keeps a data folder to one engine at a time.
//
// Each contender writes a claim under a name of its own and then looks for others. Since no name is ever reused,
// removing a dead process's claim cannot remove a live one, which is the race that a single lock file has.
import fs from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, TargetError } from './errors';

const HEARTBEAT_MILLISECONDS = 10_000;
const SILENCE_OF_THE_DEAD = 6 * HEARTBEAT_MILLISECONDS;
const ATTEMPTS = 5;

interface Claim {
  readonly pid: number;
  readonly host: string;
  /** Tells the process from a later one with the same id, where the system allows. */
  readonly started?: string;
  /** Who holds it, in words for the message. */
  readonly holder: string;
}

/** Resolves to the function that releases the lock. */
export async function lockStore(folder: string, holder: string): Promise<() => void> {
  const claim: Claim = { pid: process.pid, host: hostname(), started: startOf(process.pid), holder };
  for (let attempt = 1; ; attempt++) {
    const file = join(folder, `${process.pid}-${Math.random().toString(36).slice(2)}.lock`);
    fs.writeFileSync(`${file}.partial`, JSON.stringify(claim));
    fs.renameSync(`${file}.partial`, file);
    const rival = findRival(folder, file);
    if (!rival) return hold(file);
    fs.rmSync(file);
    if (attempt === ATTEMPTS) throw inUse(folder, rival);
    // Two that start together both step back; a random pause lets one of them win.
    await sleep(10 + Math.random() * 60);
  }
}

function hold(file: string): () => void {
  const heartbeat = setInterval(() => fs.utimes(file, new Date(), new Date(), () => undefined), HEARTBEAT_MILLISECONDS);
  heartbeat.unref();
  return () => {
    clearInterval(heartbeat);
    fs.rmSync(file, { force: true });
  };
}

function findRival(folder: string, own: string): Claim | undefined {
  for (const name of fs.readdirSync(folder).filter((entry) => /^\d+-\w+\.lock$/.test(entry))) {
    const file = join(folder, name);
    if (file === own) continue;
    const claim = liveClaim(file);
    if (claim) return claim;
    fs.rmSync(file, { force: true });
  }
  return undefined;
}

function liveClaim(file: string): Claim | undefined {
  try {
    const claim = JSON.parse(fs.readFileSync(file, 'utf8')) as Claim;
    return isAlive(claim, Date.now() - fs.statSync(file).mtimeMs) ? claim : undefined;
  } catch (error) {
    // A claim appears whole, so one that does not parse was cut short by a power failure.
    if (error instanceof SyntaxError || codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function isAlive(claim: Claim, silence: number): boolean {
  if (claim.host !== hostname()) return silence < SILENCE_OF_THE_DEAD;
  if (claim.started !== undefined) return claim.started === startOf(claim.pid);
  if (silence > uptime() * 1000) return false;
  try {
    return process.kill(claim.pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** On Linux, the boot and the clock tick at which a running process started. */
function startOf(pid: number): string | undefined {
  try {
    const status = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
    if (fields[0] === 'Z') return undefined;
    return `${fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim()} ${fields[19]}`;
  } catch {
    return undefined;
  }
}

function inUse(folder: string, { holder, pid, host }: Claim): TargetError {
  return new TargetError(
    'store',
    `The data in ${folder} is in use by ${holder} (process ${pid} on ${host}), and two engines cannot share it. ` +
      'Close that one, or use another data folder.',
  );
}
