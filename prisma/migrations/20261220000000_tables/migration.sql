CREATE TYPE build_state AS ENUM ('QUEUED', 'BUILDING', 'STORED', 'FAILED');

CREATE TABLE catalogue (
  n smallint PRIMARY KEY,
  build serial,
  state build_state NOT NULL,
  progress double precision NOT NULL DEFAULT 0,
  failure text
);
CREATE UNIQUE INDEX catalogue_build_key ON catalogue (build);

CREATE TABLE build_step (
  build integer REFERENCES catalogue (build) ON DELETE CASCADE ON UPDATE CASCADE,
  name text,
  PRIMARY KEY (build, name)
);

CREATE TABLE cds_class (
  n smallint REFERENCES catalogue (n) ON DELETE CASCADE ON UPDATE CASCADE,
  cds_rank integer,
  label text NOT NULL,
  degrees smallint[],
  ears smallint NOT NULL,
  max_degree smallint NOT NULL,
  triangulations integer NOT NULL,
  orbits integer NOT NULL,
  PRIMARY KEY (n, cds_rank)
);

-- Each n is loaded into tables of its own here, indexed, and only then attached.
CREATE SCHEMA atlas_partitions;

CREATE TABLE orbit (
  height_counts bigint NOT NULL,
  orbit_rank integer,
  cds_rank integer NOT NULL,
  chord_spans integer NOT NULL,
  n smallint,
  ears smallint NOT NULL,
  max_degree smallint NOT NULL,
  symmetry smallint NOT NULL,
  orbit_size smallint NOT NULL,
  PRIMARY KEY (orbit_rank, n)
) PARTITION BY LIST (n);
CREATE INDEX orbit_cds_rank_orbit_rank_idx ON orbit (cds_rank, orbit_rank);

CREATE TABLE triangulation (
  chords_0 bigint NOT NULL,
  chords_1 bigint NOT NULL,
  chords_2 bigint NOT NULL,
  rank integer,
  orbit_rank integer NOT NULL,
  cds_rank integer NOT NULL,
  n smallint,
  ears smallint NOT NULL,
  max_degree smallint NOT NULL,
  symmetry smallint NOT NULL,
  orbit_size smallint NOT NULL,
  height smallint NOT NULL,
  PRIMARY KEY (rank, n)
) PARTITION BY LIST (n);
CREATE INDEX triangulation_cds_rank_rank_idx ON triangulation (cds_rank, rank);
CREATE INDEX triangulation_orbit_rank_idx ON triangulation (orbit_rank);

CREATE TABLE chord_bit (
  n smallint REFERENCES catalogue (n) ON DELETE CASCADE ON UPDATE CASCADE,
  low smallint,
  high smallint,
  mask_0 bigint NOT NULL,
  mask_1 bigint NOT NULL,
  mask_2 bigint NOT NULL,
  PRIMARY KEY (n, low, high)
);

CREATE TABLE saved_polygon (
  id bigserial PRIMARY KEY,
  -- Names sort by code point, the same on every server.
  name text COLLATE "C" NOT NULL,
  xs text[],
  ys text[],
  source_positions integer[],
  n smallint NOT NULL,
  bits integer NOT NULL
);
CREATE UNIQUE INDEX saved_polygon_name_key ON saved_polygon (name);

CREATE TABLE reader (
  role text PRIMARY KEY,
  password text NOT NULL
);
