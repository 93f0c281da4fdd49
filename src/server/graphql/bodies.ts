import type { IncomingMessage, ServerResponse } from "node:http";
import { enforce, LIMITS } from "../../core/limits.js";
import { overloaded } from "../errors.js";

/** Bodies and replies this small are always taken. */
export const SMALL_BODY = 16 * 1024;
const MOST_HELD = 8 * LIMITS.bodyBytes.most;

/** Bounds the bytes of all the large requests and replies that are in memory at once. */
export class Bodies {
  #held = 0;

  /** Counts these bytes until the response has gone. */
  hold(bytes: number, response: ServerResponse): void {
    if (response.closed) return;
    this.#held += bytes;
    response.once("close", () => (this.#held -= bytes));
  }

  checkRoom(): void {
    if (this.#held > MOST_HELD) throw overloaded();
  }

  /** In a buffer of its own, which can be handed to another thread. */
  read(request: IncomingMessage, response: ServerResponse): Promise<Uint8Array<ArrayBuffer>> {
    return new Promise((resolve, reject: (error: Error) => void) => {
      const announced = Number(request.headers["content-length"] ?? 0);
      enforce(LIMITS.bodyBytes, announced);
      // Filled as it arrives, so that each chunk's memory can serve again. Unwritten, it takes none.
      let body = new Uint8Array(announced);
      let length = 0;
      let counted = 0;
      const take = (chunk: Buffer): void => {
        if (length + chunk.length > body.length) {
          const larger = new Uint8Array(2 * (length + chunk.length));
          larger.set(body.subarray(0, length));
          body = larger;
        }
        body.set(chunk, length);
        length += chunk.length;
        if (length <= SMALL_BODY) return;
        if (counted === 0) response.once("close", () => (this.#held -= counted));
        this.#held += length - counted;
        counted = length;
        try {
          enforce(LIMITS.bodyBytes, length);
          this.checkRoom();
        } catch (error) {
          request.off("data", take).off("end", finish);
          body = new Uint8Array(0);
          reject(error as Error);
        }
      };
      const finish = (): void => resolve(body.subarray(0, length));
      request.on("data", take).on("end", finish).on("error", reject);
    });
  }
}
