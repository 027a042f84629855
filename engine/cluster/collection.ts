import type { JsonObject } from '../json';

/** Named JSON objects that outlive a restart: templates, pipelines, scripts, policies. Treat the objects as frozen. */
export class Collection {
  private readonly entries = new Map<string, JsonObject>();

  constructor(private readonly record: (name: string, value: JsonObject | undefined) => void) {}

  get all(): ReadonlyMap<string, JsonObject> {
    return this.entries;
  }

  get(name: string): JsonObject | undefined {
    return this.entries.get(name);
  }

  set(name: string, value: JsonObject): void {
    this.entries.set(name, value);
    this.record(name, value);
  }

  delete(name: string): void {
    if (this.entries.delete(name)) this.record(name, undefined);
  }
}
