// The user's files, kept in this browser between visits. docs/site.md describes the record.
import { createStore, del, get, set } from "idb-keyval";
import type { ReadOptions } from "stratacut/slim";
import type { Choices } from "./choices.js";

const VERSION = 1;
const KEY = "own";
const store = createStore("stratacut", "networks");

export interface Stored {
  files: File[];
  read: ReadOptions;
  choices: Choices;
}

export const save = async ({ files, read, choices }: Stored) =>
  set(KEY, { version: VERSION, files, read, choices }, store);

export const forget = async () => del(KEY, store);

export async function restore(): Promise<Stored | undefined> {
  let record: (Stored & { version: number }) | undefined;
  try {
    record = await get(KEY, store);
  } catch {
    // A browser that allows no storage has nothing stored. Saving says so, when there is something to lose.
  }
  if (record && record.version !== VERSION) {
    throw new Error(
      `Your files were stored by a later stratacut, in version ${record.version}. Reload the page while online to update.`,
    );
  }
  return record;
}
