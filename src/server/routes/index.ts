import express, { type Express, type NextFunction, type Request, type Response } from "express";
import { AtlasError, quote } from "../../core/errors.js";
import { refusal } from "../errors.js";
import type { Metrics, Probes } from "../metrics.js";
import { compress, send } from "../send.js";
import { downloads } from "./downloads.js";
import { pages } from "./pages.js";
import { pictures } from "./pictures.js";

export type FaultHandler = (error: unknown, request: Request, response: Response) => void;

/** Everything but /graphql, which is spared Express's cost per request. */
export function createRoutes(metrics: Metrics, probes: Probes, onFault: FaultHandler): Express {
  return express()
    .disable("x-powered-by")
    .use(compress)
    .get("/health", async (_, response) => {
      // Computed fields answer without the database, so its absence does not take us out of service.
      const isUp = await probes.databaseIsUp();
      response
        .set("cache-control", "no-store")
        .json({ status: isUp ? "ok" : "degraded", database: isUp ? "up" : "down" });
    })
    .get("/metrics", async (_, response) => {
      response
        .set("cache-control", "no-store")
        .type(metrics.registry.contentType)
        .send(await metrics.registry.metrics());
    })
    .use(pictures(), downloads(), pages())
    .use(({ path }: Request) => {
      throw new AtlasError(
        "NOT_FOUND",
        `Nothing is at ${quote(path)}. Try /, /graphiql or /graphql.`,
      );
    })
    .use((error: unknown, request: Request, response: Response, _next: NextFunction) => {
      const { status = 500 } = error as { status?: number };
      if (response.headersSent) response.destroy();
      else if (error instanceof AtlasError) {
        send(
          request,
          response,
          refusal(error, error.code === "INVALID_TRIANGULATION" ? 404 : undefined),
        );
      } else if (status < 500) {
        send(
          request,
          response,
          refusal({ code: "BAD_REQUEST", message: "The path or a header is malformed." }, status),
        );
      } else onFault(error, request, response);
    });
}
