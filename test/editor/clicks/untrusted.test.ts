import assert from 'node:assert/strict';
import { Session } from '../host/session';

const CONNECTIONS = { version: 1, connections: [{ name: 'theirs', url: 'http://127.0.0.1:1' }] };

describe('a first start in an untrusted workspace', () => {
  let session: Session;

  before(async () => {
    const settings = {
      'security.workspace.trust.startupPrompt': 'never',
      'elastic.host': 'reader:hunter2@127.0.0.1:1',
    };
    const files = { '.vscode/settings.json': JSON.stringify({ 'eslab.connections': CONNECTIONS }), 'body.json': '{}' };
    session = await Session.start({ workspaceTrust: true, settings, env: { ESLAB_VAR_word: 'private' } }, files);
  });
  after(() => session?.stop());

  it("offers the older extension's host, without showing its password", async () => {
    const offer = session.editor.notification('http://127.0.0.1:1');
    assert.doesNotMatch(await offer.innerText(), /hunter2/);
    await offer.getByRole('button', { name: "Don't Ask Again" }).click();
  });

  it("runs requests, but without files, the environment and the workspace's connections", async () => {
    const { editor } = session;
    const choose = (title: RegExp) => editor.shown.getByRole('option', { name: title }).click();
    await editor.run(
      'PUT a/_doc/1\n!./body.json\n\nGET _analyze\n{"text":"${word}"}\n\n# @connection theirs\nGET _count',
    );
    await editor.sees('only in a trusted workspace');
    await choose(/_analyze/);
    await editor.sees('The variable ${word} is not defined');
    await choose(/_count/);
    await editor.sees('There is no connection named "theirs"');
  });
});
