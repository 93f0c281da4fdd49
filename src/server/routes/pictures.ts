import { type Response, Router } from "express";
import { badInput } from "../../core/errors.js";
import { ParsingTree } from "../../core/triangulations/parsingTree.js";
import { parsingTreeSvg } from "../../formats/svg/parsingTree.js";
import { triangulationSvg } from "../../formats/svg/triangulation.js";
import { triangulationById } from "../../formats/triangulationById.js";
import { CACHED } from "../caching.js";
import { flag } from "./parameters.js";

function sendSvg(response: Response, svg: string): void {
  response.set({
    "cache-control": CACHED,
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  });
  response.type("svg").send(svg);
}

export function pictures(): Router {
  return Router()
    .get("/svg/:id.svg", ({ params, query }, response) => {
      sendSvg(response, triangulationSvg(triangulationById(params.id), flag(query, "dualTree")));
    })
    .get("/svg/:id/tree.svg", ({ params, query: { base = "1" } }, response) => {
      if (typeof base !== "string" || !/^\d{1,4}$/.test(base)) {
        throw badInput("base is the number of a vertex, such as 1.");
      }
      sendSvg(
        response,
        parsingTreeSvg(new ParsingTree(triangulationById(params.id), Number(base))),
      );
    });
}
