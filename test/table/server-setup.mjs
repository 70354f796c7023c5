import { startOrdersServer } from '../../stories/server/server.mjs';

export default async function startServer(project) {
  const { url, close } = await startOrdersServer({ samples: 1000 });
  project.provide('ordersServer', url);
  return close;
}
