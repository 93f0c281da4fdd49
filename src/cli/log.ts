import { pino, type Logger } from "pino";

export interface LogSettings {
  readonly logLevel: string;
}

/** JSON lines on standard error, which leaves standard output to the command. */
export function createLog({ logLevel }: LogSettings): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  return pino(
    { level: logLevel, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    pino.destination(2),
  );
}
