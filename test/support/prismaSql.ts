import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import { PrismaPg } from "@prisma/adapter-pg";
import * as engine from "@prisma/schema-engine-wasm/schema_engine_bg";
import { freshDatabase } from "./databases.js";

const folder = dirname(createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm"));
const module = new WebAssembly.Module(readFileSync(join(folder, "schema_engine_bg.wasm")));
const { exports } = new WebAssembly.Instance(module, { "./schema_engine_bg.js": engine });
engine.__wbg_set_wasm(exports);
exports.__wbindgen_start?.();

/** The SQL that Prisma would write for a schema, without its native engine. */
export async function sqlOfPrismaSchema(content) {
  const adapter = bindMigrationAwareSqlAdapterFactory(
    new PrismaPg({ connectionString: await freshDatabase({ empty: true }) }),
  );
  const instance = await engine.SchemaEngine.new(
    { datamodels: [["schema.prisma", content]] },
    () => undefined,
    adapter,
  );
  const { stdout } = await instance.diff({
    from: { tag: "empty" },
    to: { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content }] },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout;
}
