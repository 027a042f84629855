import type { Output } from '../json';
import type { RestRequest } from './request';

/** An answer with a status other than 200, or one that is plain text. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body: Output,
    readonly isText = false,
  ) {}
}

/** One row of the table of endpoints. */
export interface Endpoint {
  /** Its name in Elastic's specification, which also gives its URLs: `search`, `indices.create`. */
  readonly name: string;
  /**
   * The URL parameters that it honours, or that cannot change its answer. Any other valid one gets a 501. Those for
   * formatting and for time-outs are allowed everywhere.
   */
  readonly parameters?: readonly string[];
  handle(request: RestRequest): Output | Reply | Promise<Output | Reply>;
}

export const ACKNOWLEDGED = { acknowledged: true };
