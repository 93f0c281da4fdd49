import { quote } from "../../../core/errors.js";
import { Rational } from "../../../core/numbers/rational.js";
import type { Point } from "../../../core/polygons/point.js";
import { checkListed, readNumber, unreadable } from "../errors.js";
import { moved } from "./moved.js";

/** In SVG a sign or a second point starts the next number: "1-2.5.5" is three. */
const TOKEN = /(\s+)|([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|[^]/giy;

/** Path data by itself. A table whose rows are labelled M, N, O is none. */
export function isSvgPath(text: string): boolean {
  return (
    /^\s*m\s*[-+.\d]/i.test(text) &&
    !/[^-+.,\d\smlhvzcsqtae]/i.test(text) &&
    (/z\s*$/i.test(text) ||
      !text.trim().includes("\n") ||
      (/[lhv]/i.test(text) && !/[csqta]/i.test(text)))
  );
}

/** One outline of straight lines. The `points` of a polygon are a path that begins with `command` M. */
export function readSvgPath(data: string, line = 1, command = ""): Point[] {
  const points: Point[] = [];
  const takesCommands = command === "";
  let current: Point = { x: Rational.ZERO, y: Rational.ZERO };
  let pending: Rational | undefined;
  let previous = "";
  const refuse = (fault: string): Error =>
    unreadable(line, `${fault} in the SVG ${takesCommands ? "path" : "points"}`);
  const lacksNumber = (): boolean => pending !== undefined || /^[mlhv,]$/i.test(previous);

  for (const [token, space, number] of data.matchAll(TOKEN)) {
    if (space) {
      line += space.split("\n").length - 1;
      continue;
    }
    if (token === ",") {
      if (!/[\d.]$/.test(previous)) throw refuse("a number is missing before a comma");
    } else if (/^z$/i.test(command) || (/^m$/i.test(token) && points.length > 0)) {
      throw refuse("a second outline begins");
    } else if (!number) {
      if (!takesCommands || !/^[mlhvz]$/i.test(token)) {
        throw refuse(
          `only straight lines are read. Replace ${quote(token)}, which is a curve or not a number,`,
        );
      }
      if (lacksNumber()) throw refuse(`a number is missing before ${token}`);
      command = token;
    } else if (command === "") {
      throw refuse("a number stands before the first M");
    } else if (pending === undefined && /[ml]/i.test(command)) {
      pending = readNumber(number, line);
    } else {
      const value = readNumber(number, line);
      const isRelative = command === command.toLowerCase();
      const kept = isRelative ? { x: Rational.ZERO, y: Rational.ZERO } : current;
      const given = pending
        ? { x: pending, y: value }
        : { ...kept, [/h/i.test(command) ? "x" : "y"]: value };
      current = isRelative ? moved(current, given) : given;
      checkListed(points.push(current));
      pending = undefined;
    }
    previous = token;
  }
  if (lacksNumber()) throw refuse("a number is missing at the end");
  return points;
}
