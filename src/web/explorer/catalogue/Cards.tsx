import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { Status } from "../shared/Heading";
import { Picture } from "../shared/Picture";
import { IdLink, pageOf, shortId } from "../shared/ids";
import { TableButtons } from "../takeAway/buttons";
import "./catalogue.css";
import type { Entry } from "./entries";

function EntryCard({ id, title, from, pictures, facts, badge }: Entry): ReactElement {
  return (
    <li className="card">
      {pictures.length > 0 && (
        <div className="thumbnails">
          {pictures.map((shown) => (
            <Link key={shown} href={pageOf(shown)}>
              <Picture id={shown} alt={`Open ${shown}`} />
              {shown !== id && <span className="hint">{shortId(shown)}</span>}
            </Link>
          ))}
        </div>
      )}
      <div className="caption">
        <h2>
          <IdLink id={id} from={from}>
            {title}
          </IdLink>
        </h2>
        <div className="spread hint">
          {facts.map((fact, index) => (
            <span key={index}>{fact}</span>
          ))}
        </div>
        {badge && <p className="badge">{badge}</p>}
      </div>
    </li>
  );
}

interface Props {
  /** For the files that are taken away. */
  name: string;
  summary: ReactNode;
  entries: readonly Entry[];
  isBusy?: boolean;
  actions?: ReactNode;
}

export function Cards({ name, summary, entries, isBusy, actions }: Props): ReactElement {
  const isWide = entries.some(({ id }) => /^[CK]/.test(id)) || entries.length <= 3;
  return (
    <>
      <div className="spread">
        <Status>{summary}</Status>
        {entries.length > 0 && (
          <div className="take-away">
            <TableButtons
              name={name}
              table={() => ({
                columns: Object.keys(entries[0].row),
                rows: entries.map(({ row }) => Object.values(row)),
              })}
            />
            {actions}
          </div>
        )}
      </div>
      <ul className={`gallery ${isWide ? "wide" : ""}`} aria-busy={isBusy}>
        {entries.map((entry) => (
          <EntryCard key={entry.id} {...entry} />
        ))}
      </ul>
    </>
  );
}
