import { describe, expect, it } from 'vitest';
import type { ClientCapabilities, Command } from 'vscode-languageserver';
import { PATIENT } from '../../support/patience';
import type { Files } from '../../support/project';
import { startAtCursor, startClient, uriOf } from '../support/client';
import { withUnit } from '../support/fixtures';

const APPLIES = { workspace: { applyEdit: true } };
const LITERALS = { textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } } };

async function start(files: Files, capabilities: ClientCapabilities) {
  const { client, position, ask } = await startAtCursor(files, { capabilities });
  const changed: Files = {};
  const messages: string[] = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    Object.assign(changed, client.applied(edit));
    return { applied: true };
  });
  client.connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  return {
    client,
    changed,
    messages,
    actions: (context = {}) =>
      ask('codeAction', { range: { start: position, end: position }, context: { diagnostics: [], ...context } }),
    run(command: Command) {
      expect(client.capabilities.executeCommandProvider?.commands).toContain(command.command);
      return client.request('workspace/executeCommand', command);
    },
  };
}

describe('a quick fix', () => {
  const MISSPELT = withUnit('Axis:tac|dec = 5');

  it('is a command for a client that takes no literals', async () => {
    const { actions, run, changed } = await start(MISSPELT, APPLIES);
    const [fix] = await actions();
    expect(Object.keys(fix)).toEqual(['title', 'command', 'arguments']);
    await run(fix);
    expect(changed).toEqual({ 'MAIN.MOD': 'Axis:taccdec = 5' });
  });

  it.each([{}, { ...APPLIES, ...LITERALS }])('holds its edit for %j', async (capabilities) => {
    const { actions, client } = await start(MISSPELT, capabilities);
    expect(client.applied((await actions())[0].edit)).toEqual({ 'MAIN.MOD': 'Axis:taccdec = 5' });
  });
});

describe('renumbering', () => {
  const PROGRAM = { 'A.blk': '.001 J0.7\n.007 |D10\n.008 J0.7\n' };
  const CLOSED = { 'A.blk': '.001 J0.2\n.002 D10\n.003 J0.2\n' };
  const closing = ({ title }) => title === 'Close all gaps';

  it('is a command, or an edit where the client cannot be sent one', async () => {
    const able = await start(PROGRAM, APPLIES);
    await able.run((await able.actions()).find(closing));
    expect(able.changed).toEqual(CLOSED);
    const plain = await start(PROGRAM, {});
    expect(plain.client.applied((await plain.actions()).find(closing).edit)).toEqual(CLOSED);
  });

  it.each(['\r\n', '\r'])('ends a new block with %j, as the others end', async (end) => {
    const { actions, run, changed } = await start({ 'A.blk': `.001 |D10${end}.002 END${end}` }, APPLIES);
    await run((await actions())[0]);
    expect(changed).toEqual({ 'A.blk': `.001 D0${end}.002 D10${end}.003 END${end}` });
  });

  it('says why it refuses', async () => {
    const { actions, run, changed, messages } = await start({ 'A.blk': '.001 J0.V5\n.007 |D10\n' }, APPLIES);
    await run((await actions()).find(closing));
    expect(changed).toEqual({});
    expect(messages).toEqual([expect.stringMatching(/^No block was renumbered\..*V5/)]);
  });

  it('is offered only when asked for', async () => {
    const { actions } = await start(PROGRAM, { ...APPLIES, ...LITERALS });
    expect(await actions({ triggerKind: 2 })).toEqual([]);
    expect(await actions({ only: ['quickfix'] })).toEqual([]);
    expect(await actions({ only: ['refactor'] })).toHaveLength(3);
  });
});

describe('a client that declares nothing', () => {
  it('is told of a wrong command', async () => {
    const client = await startClient({}, { capabilities: {} });
    await expect(client.request('workspace/executeCommand', { command: 'x' })).rejects.toThrow(/The commands are/);
    const bare = { command: 'qmove.server.renumberBlocks', arguments: [{}] };
    await expect(client.request('workspace/executeCommand', bare)).rejects.toThrow(/needs textDocument/);
  });

  it('may still add and remove folders', async () => {
    const files = { 'a/M.CNF': 'END', 'a/A.MOD': 'x = 1', 'b/M.CNF': 'END', 'b/B.MOD': 'x = 1' };
    const client = await startClient(files, { capabilities: {}, rootUri: uriOf('a') });
    await expect.poll(client.problems, PATIENT).toEqual(['a/A.MOD:1 undeclared']);
    await client.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: { added: [{ uri: uriOf('b'), name: 'b' }], removed: [{ uri: uriOf('a'), name: 'a' }] },
    });
    await expect.poll(client.problems, PATIENT).toEqual(['b/B.MOD:1 undeclared']);
  });
});
