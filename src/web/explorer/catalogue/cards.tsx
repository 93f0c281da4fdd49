import type { ReactElement } from "react";
import { Link } from "wouter";
import type { ClassesQuery, OrbitCardFragment, TriangulationsQuery } from "../../generated/graphql";
import { hrefOf } from "../shared/viewState";
import { CdsLabel, counted, SYMMETRIES } from "../shared/words";

type NodeOf<Query extends ClassesQuery | TriangulationsQuery> = NonNullable<
  NonNullable<Query["catalogue"]>["page"]
>["nodes"][number];

const membersHref = (n: number, orbit: string): string =>
  hrefOf("/catalogue", { n, show: "triangulations", orbit });

function Picture({ svg, href, name }: { svg: string; href: string; name: string }): ReactElement {
  return (
    <Link className="picture" href={href}>
      <img
        src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
        alt={name}
        width={260}
        height={260}
      />
    </Link>
  );
}

function CdsLink({ n, label }: { n: number; label: string }): ReactElement {
  return (
    <Link href={hrefOf("/catalogue", { n, cds: label })}>
      CDS <CdsLabel label={label} />
    </Link>
  );
}

export function OrbitCard({ n, orbit }: { n: number; orbit: OrbitCardFragment }): ReactElement {
  const { id, size, symmetry, cds, representative } = orbit;
  return (
    <li className="card">
      <Picture
        svg={representative.svg}
        href={hrefOf("/triangulation", { id: representative.id })}
        name={`Open ${representative.id}`}
      />
      <div className="caption">
        <div className="spread">
          <h2>{id}</h2>
          <CdsLink n={n} label={cds.label} />
        </div>
        <div className="spread hint">
          <span>{SYMMETRIES[symmetry]}</span>
          <Link href={membersHref(n, id)}>{counted(size, "member")}</Link>
        </div>
        {cds.orbitCount !== "1" && <p className="badge">{cds.orbitCount} orbits share this CDS</p>}
      </div>
    </li>
  );
}

export function TriangulationCard({
  n,
  item,
}: {
  n: number;
  item: NodeOf<TriangulationsQuery>;
}): ReactElement {
  return (
    <li className="card">
      <Picture
        svg={item.svg}
        href={hrefOf("/triangulation", { id: item.id })}
        name={`Open ${item.id}`}
      />
      <div className="caption">
        <h2>{item.id}</h2>
        <div className="spread hint">
          <Link href={membersHref(n, item.orbit.id)}>{item.orbit.id}</Link>
          <CdsLink n={n} label={item.cds.label} />
        </div>
      </div>
    </li>
  );
}

export function ClassCard({ n, item }: { n: number; item: NodeOf<ClassesQuery> }): ReactElement {
  const { label, orbitCount, triangulationCount, orbits } = item;
  return (
    <li className="card">
      <div className="spread">
        <h2>
          CDS <CdsLabel label={label} />
        </h2>
        {orbitCount !== "1" && <span className="badge">holds several orbits</span>}
      </div>
      <div className="thumbnails">
        {orbits?.nodes.map(({ id, representative }) => (
          <figure key={id}>
            <Picture svg={representative.svg} href={membersHref(n, id)} name={`Members of ${id}`} />
            <figcaption className="hint">{id}</figcaption>
          </figure>
        ))}
      </div>
      <div className="spread hint">
        <Link href={hrefOf("/catalogue", { n, cds: label })}>
          {counted(orbitCount ?? 0, "orbit")}
        </Link>
        <Link href={hrefOf("/catalogue", { n, show: "triangulations", cds: label })}>
          {counted(triangulationCount ?? 0, "triangulation")}
        </Link>
      </div>
    </li>
  );
}
