import { createServer } from 'node:http';

/**
 * A server for the form panel's tests. Every path echoes the request as JSON, except:
 * `/status/503` answers with that status, `/drop` cuts the connection, `/held/<id>` waits for `/release/<id>`, and
 * `/count/<id>` says how many requests `/held/<id>` has had.
 */
export default async function startFormServer(project) {
  const held = new Map();
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const [, route, id] = url.pathname.split('/');
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', '*');
    if (request.method === 'OPTIONS') return response.end();
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    await new Promise((resolve) => request.on('end', resolve));

    const waiting = held.get(id) ?? [];
    if (route === 'drop') return request.socket.destroy();
    if (route === 'held') return held.set(id, [...waiting, response]);
    if (route === 'release') waiting.forEach((other) => other.end('released'));
    if (route === 'count') return response.end(String(waiting.length));
    if (route === 'status') return response.writeHead(Number(id)).end('Out of order');
    const { method, headers } = request;
    response.end(JSON.stringify({ method, headers, search: url.search, body: String(Buffer.concat(chunks)) }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  project.provide('formServer', `http://127.0.0.1:${server.address().port}`);
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
