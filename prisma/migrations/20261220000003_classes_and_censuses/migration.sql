CREATE TABLE census (
  question text PRIMARY KEY,
  answer text NOT NULL,
  serial bigserial NOT NULL
);

CREATE TABLE cartographic_class (
  n smallint REFERENCES catalogue (n) ON DELETE CASCADE ON UPDATE CASCADE,
  class_rank integer,
  label text NOT NULL,
  triangulations integer NOT NULL,
  orbits integer NOT NULL,
  PRIMARY KEY (n, class_rank)
);

-- The program fills both in for the catalogues that are there, before it does anything else.
ALTER TABLE orbit ADD COLUMN class_rank integer;

-- The tables of a build in flight are not attached yet.
DO $$ DECLARE name regclass; BEGIN
  FOR name IN
    SELECT oid FROM catalogue JOIN pg_class ON oid = to_regclass('atlas_partitions.orbit_' || n)
    WHERE NOT relispartition
  LOOP
    EXECUTE format('ALTER TABLE %s ADD COLUMN class_rank integer', name);
  END LOOP;
END $$;

CREATE VIEW atlas.cartographic_classes AS
SELECT
  'K' || n || ':' || label AS id,
  n::integer,
  triangulations,
  orbits,
  class_rank AS least_rank
FROM cartographic_class;

CREATE OR REPLACE VIEW atlas.orbits AS
SELECT
  'O' || o.n || '.' || o.orbit_rank AS id,
  o.n::integer,
  o.orbit_rank AS rank,
  'T' || o.n || '.' || o.orbit_rank AS representative_id,
  c.label AS cds,
  o.ears::integer,
  o.max_degree::integer,
  (ARRAY['C1', 'C2', 'C3', 'D1', 'D2', 'D3'])[o.symmetry + 1] AS symmetry,
  o.orbit_size::integer AS size,
  'K' || k.n || ':' || k.label AS cartographic_class
FROM orbit o
-- A left join on a key costs nothing unless its column is used.
LEFT JOIN cds_class c ON c.n = o.n AND c.cds_rank = o.cds_rank
LEFT JOIN cartographic_class k ON k.n = o.n AND k.class_rank = o.class_rank
WHERE o.n = ANY (ARRAY(SELECT n FROM catalogue WHERE state = 'STORED'));

-- Whoever may read the orbits may read their classes.
DO $$ DECLARE reader text; BEGIN
  FOR reader IN
    SELECT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END
    FROM pg_class, aclexplode(relacl) WHERE oid = 'atlas.orbits'::regclass AND privilege_type = 'SELECT'
  LOOP
    EXECUTE format('GRANT SELECT ON atlas.cartographic_classes TO %s', reader);
  END LOOP;
END $$;
