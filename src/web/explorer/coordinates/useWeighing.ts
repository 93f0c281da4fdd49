import { useMemo } from "react";
import { Rational } from "../../../core/numbers/rational";
import { type CoordinateSystemInput, HeatDocument, WeightsDocument } from "../../generated/graphql";
import type { Fault } from "../shared/Problem";
import { cellsFor, type Heat } from "./HeatMap";
import { differenceScale, weightScale } from "./scale";
import type { Staging } from "./Stage";
import { useLatest } from "./useLatest";
import type { Weights } from "./Weights";

/** What a panel shows: the shading of one vertex, and the point's weights. */
export interface Weighing {
  readonly heat?: Heat;
  readonly isShading: boolean;
  readonly weights?: Weights;
  readonly violatedEdge?: readonly number[] | null;
  readonly isWeighing: boolean;
  readonly fault?: Fault;
  /** Those of the query for the weights. */
  readonly variables?: object;
}

/** With no system, it asks nothing. */
export function useWeighing({ scene, heated }: Staging, system?: CoordinateSystemInput): Weighing {
  const polygon = { vertices: [...scene.vertices] };
  const variables = system && { polygon, system, point: scene.point };
  const values = scene.vertices.map((_, index) => Number(index + 1 === heated));
  const weighed = useLatest(WeightsDocument, variables);
  const shaded = useLatest(
    HeatDocument,
    system && { polygon, system, cells: cellsFor(values.length), values },
  );

  const grid = shaded.fault ? undefined : shaded.data?.polygon;
  const heat = useMemo(
    () =>
      grid?.system
        ? {
            corners: grid.vertices.map(({ xy: [x, y] }) => [x, y] as const),
            cells: grid.system.grid.interpolate,
            scale: weightScale(grid.vertices.length),
          }
        : undefined,
    [grid],
  );
  const { exact, weights, violatedEdge } =
    (!weighed.fault && weighed.data?.polygon?.system?.at[0]) || {};
  return {
    heat,
    isShading: !shaded.isCurrent,
    weights: weights ? { exact, weights } : undefined,
    violatedEdge,
    isWeighing: !weighed.isCurrent,
    fault: weighed.fault ?? shaded.fault,
    variables,
  };
}

function minus(a?: Weights, b?: Weights): Weights | undefined {
  if (!a || a.weights.length !== b?.weights.length) return undefined;
  const { exact } = b;
  // Read as integers, since a fraction can be longer than the text that Rational takes.
  const read = (text: string): Rational => {
    const [numerator, denominator = 1n] = text.split("/").map(BigInt);
    return Rational.of(numerator, denominator);
  };
  return {
    exact: exact && a.exact?.map((text, index) => read(text).minus(read(exact[index])).toString()),
    weights: a.weights.map((weight, index) => weight - b.weights[index]),
  };
}

/** Nothing unless it `isWanted`. */
export function useDifference(a: Weighing, b: Weighing, isWanted: boolean): Weighing {
  const heat = useMemo(() => {
    const [first, second] = [a.heat, b.heat];
    // In mid-drag the two can be of different polygons.
    if (!isWanted || !first || String(first.corners) !== String(second?.corners)) return undefined;
    const cells = first.cells.map((cell, at) =>
      cell === null ? null : cell - (second?.cells[at] ?? cell),
    );
    return { corners: first.corners, cells, scale: differenceScale(first.corners.length, cells) };
  }, [a.heat, b.heat, isWanted]);
  return {
    heat,
    isShading: a.isShading || b.isShading,
    weights: isWanted ? minus(a.weights, b.weights) : undefined,
    violatedEdge: a.violatedEdge,
    isWeighing: a.isWeighing || b.isWeighing,
  };
}
