// The process that the language client starts. Its arguments name the channel.
import { startLanguageServer } from '../../../server';

startLanguageServer();
