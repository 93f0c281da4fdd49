import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";

export interface Probes {
  databaseIsUp(): Promise<boolean>;
  heavyRequests(): number;
}

export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: "atlas_http_request_duration_seconds",
    help: "Time to answer a request.",
    labelNames: ["route", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [this.registry],
  });

  readonly errors = new Counter({
    name: "atlas_graphql_errors_total",
    help: "GraphQL replies that held an error with this code.",
    labelNames: ["code"],
    registers: [this.registry],
  });

  constructor(probes: Probes) {
    collectDefaultMetrics({ register: this.registry });
    this.#gauge("atlas_database_up", "1 if PostgreSQL answers.", async () =>
      Number(await probes.databaseIsUp()),
    );
    this.#gauge(
      "atlas_heavy_requests",
      "Requests running on worker threads, or waiting for one.",
      () => probes.heavyRequests(),
    );
  }

  #gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.registry],
      collect: async () => gauge.set(await read()),
    });
  }
}
