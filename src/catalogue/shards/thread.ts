import { move } from "piscina";
import { TASKS } from "./tasks.js";

export const { copyRows, cdsClasses } = TASKS;

export function exportRows(task: Parameters<typeof TASKS.exportRows>[0]): unknown {
  return move(TASKS.exportRows(task));
}
