import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import cors from "cors";
import type { Logger } from "pino";
import { describeFault } from "../database/failures.js";
import type { Access } from "./access.js";
import { INTERNAL, INTERNAL_MESSAGE, refusal } from "./errors.js";
import type { GraphqlEndpoint } from "./graphql/endpoint.js";
import { Metrics, type Probes } from "./metrics.js";
import { createRoutes } from "./routes/index.js";
import { send } from "./send.js";

const ROUTE = /^\/(graphql|graphiql|svg|tikz|export|health|metrics|assets)(?:\/|$)/;
const SLOW_MILLISECONDS = 1_000;

const FOREIGN_HOST = refusal(
  {
    code: "BAD_REQUEST",
    message:
      "This server listens on loopback, and answers only to the Host localhost or 127.0.0.1. Set HOST to serve other names.",
  },
  403,
);

/** What every request goes through: the Host check, CORS, its route, metrics and the log. */
export function createHandler(
  graphql: GraphqlEndpoint,
  access: Access,
  probes: Probes,
  log: Logger,
): RequestListener {
  const metrics = new Metrics(probes);
  const allowOrigin = cors({
    origin: (origin, decide) => decide(null, access.admitsOrigin(origin)),
    methods: ["GET", "POST"],
    maxAge: 7200,
  });

  const fail = (error: unknown, request: IncomingMessage, response: ServerResponse): void => {
    if (request.socket.destroyed) return;
    log.error({ fault: describeFault(error) }, "a request failed");
    if (response.headersSent) response.destroy();
    else send(request, response, refusal({ code: INTERNAL, message: INTERNAL_MESSAGE }, 500));
  };
  const routes = createRoutes(metrics, probes, fail);

  return (request, response) => {
    const started = performance.now();
    const { url = "/", method, headers } = request;
    const searchAt = url.includes("?") ? url.indexOf("?") : url.length;
    const path = url.slice(0, searchAt);
    let codes: readonly string[] | undefined;

    response.on("close", () => {
      const milliseconds = performance.now() - started;
      const route = ROUTE.exec(path)?.[1] ?? "other";
      // 499 is the usual mark of a client that left.
      const status = response.writableFinished ? response.statusCode : 499;
      metrics.requests.observe({ route, status }, milliseconds / 1000);
      const level =
        status >= 400 || codes?.length || milliseconds > SLOW_MILLISECONDS ? "info" : "debug";
      log[level]({ method, route, status, ms: Math.round(milliseconds), codes }, "request");
    });
    response
      .setHeader("x-content-type-options", "nosniff")
      .setHeader("vary", "Origin, Accept, Accept-Encoding");
    if (!access.admitsHost(headers.host)) return send(request, response, FOREIGN_HOST);

    const route = (): void => {
      if (path !== "/graphql" && path !== "/graphql/") return void routes(request, response);
      graphql
        .answer(request, response, url.slice(searchAt))
        .then((reply) => {
          codes = reply.codes;
          for (const code of codes) metrics.errors.inc({ code });
          for (const fault of reply.faults ?? []) log.error({ fault }, "a field failed");
          send(request, response, reply);
        })
        .catch((error: unknown) => fail(error, request, response));
    };
    if (headers.origin === undefined) route();
    else allowOrigin(request, response, route);
  };
}
