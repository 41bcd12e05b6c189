// The main entry: one file with the wasm module and the worker's script inside it.
export * from "./api.js";
