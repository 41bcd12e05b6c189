import { serveFolder } from "./static-server.mjs";

const port = Number(process.env.PORT ?? 8080);
try {
  const { url } = await serveFolder("site/dist", { port });
  console.log(`stratacut is at ${url}`);
} catch (error) {
  console.error(`Cannot serve on port ${port} (${error}). Choose another with: make serve PORT=${port + 1}`);
  process.exitCode = 1;
}
