import { type ReactElement, useEffect } from "react";
import { Link, useLocation } from "wouter";
import { CatalogueView } from "./catalogue/CatalogueView";
import { CoordinatesView } from "./coordinates/CoordinatesView";
import { StatisticsView } from "./statistics/StatisticsView";
import { TriangulationView } from "./triangulation/TriangulationView";

const VIEWS = [
  { path: "/catalogue", name: "Catalogue", View: CatalogueView },
  { path: "/triangulation", name: "Triangulation", View: TriangulationView },
  { path: "/coordinates", name: "Coordinates", View: CoordinatesView },
  { path: "/statistics", name: "Statistics", View: StatisticsView },
];

export function App(): ReactElement {
  const [location] = useLocation();
  const current = VIEWS.find(({ path }) => location.startsWith(path)) ?? VIEWS[0];
  useEffect(() => {
    document.title = `${current.name} · chordal-atlas`;
    scrollTo(0, 0);
  }, [current]);

  return (
    <>
      <header className="masthead">
        <Link href="/" className="brand">
          chordal-atlas
        </Link>
        <nav aria-label="Views">
          {VIEWS.map(({ path, name }) => (
            <Link key={path} href={path} aria-current={path === current.path ? "page" : undefined}>
              {name}
            </Link>
          ))}
        </nav>
      </header>
      <main>
        <current.View />
      </main>
      <footer>
        <p>
          The mathematics is from{" "}
          <cite>On the intrinsic geometry of polyhedra: Convex polygon coordinates</cite>, by
          Romanowska, Smith and Zamojska-Dzienio (arXiv 2603.08757).
        </p>{" "}
        <a className="away" href="graphiql">
          Tour the API
        </a>
      </footer>
    </>
  );
}
