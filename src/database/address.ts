/** The schemas of one installation. */
export interface Schemas {
  readonly tables: string;
  readonly views: string;
  readonly partitions: string;
}

export const USUAL_SCHEMAS: Schemas = {
  tables: "public",
  views: "atlas",
  partitions: "atlas_partitions",
};

/** Plain data, so that it can be sent to a worker thread. */
export interface DatabaseAddress {
  /** With one host, and an sslmode that leaves no choice. */
  readonly url: string;
  readonly schemas?: Schemas;
  /** The embedded database's folder. */
  readonly folder?: string;
}
