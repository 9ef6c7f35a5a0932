// The server.
export { startServer } from "../server.ts";
