/** A worker thread with a whole GraphQL server of its own, for heavy requests. */

import { setPriority } from "node:os";
import { move, transferableSymbol, valueSymbol, workerData } from "piscina";
import type { DatabaseAddress } from "../../database/address.js";
import { Database } from "../../database/database.js";
import { UNLIMITED } from "./admission.js";
import { Executor } from "./executor.js";
import type { GraphqlReply, GraphqlRequest } from "./messages.js";

// Only on Linux is a priority the thread's own. Small queries then go first.
if (process.platform === "linux") {
  try {
    setPriority(10);
  } catch {
    // It is lower already.
  }
}

const executor = await Executor.start(new Database(workerData as DatabaseAddress, 4));

export default async function answer(request: GraphqlRequest): Promise<unknown> {
  const reply = (await executor.answer(request, UNLIMITED)) as GraphqlReply;
  const body = new TextEncoder().encode(reply.body as string);
  const parcel = { [transferableSymbol]: [body.buffer], [valueSymbol]: { ...reply, body } };
  return move(parcel);
}
