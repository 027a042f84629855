// Reads the labs in a thread of its own: parsing them all would hold up the extension host.
import { parentPort, workerData } from 'node:worker_threads';
import { loadCatalog } from '../../../labs';

parentPort?.postMessage(loadCatalog(workerData as string[]));
