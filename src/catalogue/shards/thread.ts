import { move, transferableSymbol, valueSymbol } from "piscina";
import { TASKS } from "./tasks.js";

export const { classes, classRanks, rowGroup } = TASKS;

export function copyRows(task: Parameters<typeof TASKS.copyRows>[0]): unknown {
  const chunk = TASKS.copyRows(task);
  const parcel = { [transferableSymbol]: [chunk.triangulation.buffer], [valueSymbol]: chunk };
  return move(parcel);
}

export function exportRows(task: Parameters<typeof TASKS.exportRows>[0]): unknown {
  return move(TASKS.exportRows(task));
}
