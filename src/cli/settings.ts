import { type Command, InvalidArgumentError, Option } from "commander";
import { SetupError } from "../database/setupError.js";
import { readUrl } from "../database/url.js";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

function port(text: string): number {
  if (/^\d{1,5}$/.test(text.trim()) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

/** Not commander's own error, which would print the value, password and all. */
function databaseUrl(text: string): string {
  readUrl(text.trim());
  return text.trim();
}

function token(text: string): string {
  if (/^[\x21-\x7e]+$/.test(text.trim())) return text.trim();
  throw new SetupError(
    "ATLAS_TOKEN must be printable ASCII without spaces, since it travels in a header.",
  );
}

function origins(text: string): string[] {
  return text
    .split(/[\s,]+/)
    .filter((origin) => origin !== "")
    .map((origin) => {
      if (origin === "*") return origin;
      if (/^https?:\/\/[^/*]+\/?$/i.test(origin) && URL.canParse(origin)) {
        return new URL(origin).origin;
      }
      throw new InvalidArgumentError(`${origin} is not an origin such as https://example.org.`);
    });
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, up to 86400.");
}

const trimmed = (text: string): string => text.trim();

function setting(flags: string, variable: string, description: string): Option {
  // Compose files and shells pass an unset variable on as an empty one.
  if (process.env[variable]?.trim() === "") Reflect.deleteProperty(process.env, variable);
  return new Option(flags, description).env(variable);
}

export function withDatabaseSettings(command: Command): Command {
  return command
    .addOption(
      setting(
        "--database-url <url>",
        "DATABASE_URL",
        "a PostgreSQL server, instead of the embedded one",
      ).argParser(databaseUrl),
    )
    .addOption(
      setting(
        "--data-dir <folder>",
        "ATLAS_DATA_DIR",
        "where the embedded PostgreSQL keeps its files",
      ),
    );
}

export function withLogSettings(command: Command): Command {
  return command.addOption(
    setting("--log-level <level>", "ATLAS_LOG_LEVEL", "debug logs every request")
      .choices(LOG_LEVELS)
      .default("info"),
  );
}

export function withServerSettings(command: Command): Command {
  return command
    .addOption(
      setting("--port <number>", "PORT", "the port to listen on; 0 takes a free one")
        .argParser(port)
        .default(4000),
    )
    .addOption(
      setting("--host <address>", "HOST", "the address to listen on")
        .argParser(trimmed)
        .default("127.0.0.1"),
    )
    .addOption(
      setting("--token <secret>", "ATLAS_TOKEN", "the bearer token that mutations need").argParser(
        token,
      ),
    )
    .addOption(
      setting(
        "--cors-origins <list>",
        "ATLAS_CORS_ORIGINS",
        "origins admitted besides local ones, by commas, or *",
      )
        .argParser(origins)
        .default([], "none"),
    )
    .addOption(
      setting("--deadline <seconds>", "ATLAS_DEADLINE", "how long a heavy query may take")
        .argParser(seconds)
        .default(60),
    );
}
