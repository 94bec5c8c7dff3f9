// A Messages API on loopback that answers from a script, so that no model and no key is needed.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';

type Reply = { text: string } | { tool: string; input?: Record<string, unknown> };

/** What the model says in answer to one request. */
export type Turn = Reply | Reply[];

/** All that the model sees. */
export interface ModelRequest {
  model: string;
  system?: unknown;
  messages: unknown[];
  tools?: { name: string }[];
}

export interface ScriptedApi {
  url: string;
  requests: ModelRequest[];
  close(): void;
}

/** Answers the nth request with the nth turn, and with "done" once the turns run out. */
export async function startScriptedApi(turns: readonly Turn[]): Promise<ScriptedApi> {
  const requests: ModelRequest[] = [];
  const server = createServer((incoming, response) => {
    if (incoming.method !== 'POST' || !/^\/v1\/messages(\?|$)/.test(incoming.url ?? '')) {
      response.writeHead(404).end('{}');
      return;
    }
    readText(incoming)
      .then((body) => {
        const request = JSON.parse(body) as ModelRequest;
        const index = requests.push(request) - 1;
        stream(response, request.model, [turns[index] ?? { text: 'done' }].flat(), index);
      })
      .catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function stream(response: ServerResponse, model: string, replies: Reply[], serial: number): void {
  const send = (type: string, data: object = {}): void => {
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  };
  const usage = { input_tokens: 1, output_tokens: 1 };

  response.writeHead(200, { 'content-type': 'text/event-stream' });
  send('message_start', {
    message: { id: `msg_${serial}`, type: 'message', role: 'assistant', model, content: [], usage },
  });
  replies.forEach((reply, index) => {
    const { opening, delta } = contentOf(reply, `toolu_${serial}_${index}`);
    send('content_block_start', { index, content_block: opening });
    send('content_block_delta', { index, delta });
    send('content_block_stop', { index });
  });
  const usesTool = replies.some((reply) => 'tool' in reply);
  send('message_delta', { delta: { stop_reason: usesTool ? 'tool_use' : 'end_turn' }, usage });
  send('message_stop');
  response.end();
}

function contentOf(reply: Reply, id: string): { opening: object; delta: object } {
  if ('text' in reply) {
    return { opening: { type: 'text', text: '' }, delta: { type: 'text_delta', text: reply.text } };
  }
  return {
    opening: { type: 'tool_use', id, name: reply.tool, input: {} },
    delta: { type: 'input_json_delta', partial_json: JSON.stringify(reply.input ?? {}) },
  };
}
