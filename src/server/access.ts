import { createHash, timingSafeEqual } from "node:crypto";

export interface AccessSettings {
  readonly token?: string;
  readonly corsOrigins: readonly string[];
}

const LOCAL_HOST = /^(?:(?:[a-z\d-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export function isLoopback(address: string): boolean {
  return address === "::1" || /^(?:::ffff:)?127\./.test(address);
}

/** Who may read, from where, and who may change things. */
export class Access {
  constructor(
    private readonly settings: AccessSettings,
    private readonly onLoopback: boolean,
  ) {}

  /** A page whose name has been pointed at 127.0.0.1 still sends that name. */
  admitsHost(host = ""): boolean {
    return !this.onLoopback || LOCAL_HOST.test(host);
  }

  admitsOrigin(origin = ""): boolean {
    const { corsOrigins } = this.settings;
    const host = /^https?:\/\/(.*)$/.exec(origin)?.[1] ?? "";
    return LOCAL_HOST.test(host) || corsOrigins.includes(origin) || corsOrigins.includes("*");
  }

  /** Why a request with this header may not mutate; null if it may. */
  mutationBar(authorization = ""): string | null {
    const { token } = this.settings;
    if (token === undefined) {
      return this.onLoopback
        ? null
        : "Mutations are off: the server listens beyond loopback and has no ATLAS_TOKEN.";
    }
    const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (given === undefined) {
      return "Mutations need the server's token. Send it as the header Authorization: Bearer <token>.";
    }
    return timingSafeEqual(digest(given), digest(token))
      ? null
      : "That token is not the server's. Check it and try again.";
  }
}
