// The same API without the wasm module, for a page that serves that as a file and passes its URL to `configure`.
export * from "./api.js";
