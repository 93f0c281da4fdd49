import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import {
  ClassesDocument,
  OrbitsDocument,
  TotalsDocument,
  TriangulationsDocument,
} from "../../generated/graphql";
import { Segments, VertexCount } from "../shared/fields";
import { Filters, readFilters } from "../shared/filters";
import { type Changes, oneOf, useViewState, wholeNumber } from "../shared/viewState";
import { counted, polygonName } from "../shared/words";
import { ClassCard, OrbitCard, TriangulationCard } from "./cards";
import "./catalogue.css";
import { Gallery } from "./Gallery";

const LISTS = { classes: "CDS classes", orbits: "Orbits", triangulations: "Triangulations" };

export function CatalogueView(): ReactElement {
  const { params, change } = useViewState();
  const n = wholeNumber(params.get("n"), 6);
  const show = oneOf(params.get("show"), LISTS, "orbits");
  const totals = useQuery(TotalsDocument, { variables: { n } }).data?.catalogue;
  const { where, fault } = readFilters(params, show === "orbits");
  const fromFirstPage = (changes: Changes): void =>
    change({ after: null, before: null, ...changes });

  return (
    <>
      <div>
        <h1>Triangulations of the {polygonName(n)}</h1>
        <p className="lead">
          Chords that do not cross cut it into triangles
          {totals && (
            <>
              {" "}
              in <b>{counted(totals.triangulationCount, "way")}</b>
            </>
          )}
          . Those that differ only by a turn or a mirror form an orbit
          {totals && (
            <>
              , which makes <b>{counted(totals.orbitCount, "orbit")}</b>
            </>
          )}
          . The chordal degree sequence, or CDS, counts the chords at each vertex: 1³ 3 means three
          vertices with one chord, and one with three.
        </p>
      </div>
      <div className="controls">
        <VertexCount
          n={n}
          most={60}
          onChoose={(next) =>
            fromFirstPage({ n: next, cds: null, orbit: null, hasChords: null, lacksChords: null })
          }
        />
        <Segments
          label="Show"
          value={show}
          choices={LISTS}
          onChoose={(next) => fromFirstPage({ show: next })}
        />
      </div>
      {show !== "classes" && (
        <Filters params={params} orbitsOnly={show === "orbits"} onChange={fromFirstPage} />
      )}
      {show === "classes" && (
        <Gallery
          query={ClassesDocument}
          n={n}
          nouns={["CDS class", "CDS classes"]}
          wide
          card={(item) => <ClassCard key={item.id} n={n} item={item} />}
        />
      )}
      {show === "orbits" && !fault && (
        <Gallery
          query={OrbitsDocument}
          n={n}
          where={where}
          nouns={["orbit", "orbits"]}
          card={(orbit) => <OrbitCard key={orbit.id} n={n} orbit={orbit} />}
        />
      )}
      {show === "triangulations" && !fault && (
        <Gallery
          query={TriangulationsDocument}
          n={n}
          where={where}
          nouns={["triangulation", "triangulations"]}
          card={(item) => <TriangulationCard key={item.id} n={n} item={item} />}
        />
      )}
    </>
  );
}
