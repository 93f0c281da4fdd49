-- The stable surface for SQL users. Columns may be added; none is removed or renamed.
CREATE SCHEMA atlas;

CREATE VIEW atlas.catalogues AS
SELECT 'N' || n AS id, n::integer, state::text, progress, failure
FROM catalogue;

CREATE VIEW atlas.cds_classes AS
SELECT
  'C' || n || ':' || replace(label, ' ', '_') AS id,
  n::integer,
  label AS cds,
  degrees::integer[],
  ears::integer,
  max_degree::integer,
  triangulations,
  orbits,
  cds_rank AS least_rank
FROM cds_class;

CREATE VIEW atlas.orbits AS
SELECT
  'O' || o.n || '.' || o.orbit_rank AS id,
  o.n::integer,
  o.orbit_rank AS rank,
  'T' || o.n || '.' || o.orbit_rank AS representative_id,
  c.label AS cds,
  o.ears::integer,
  o.max_degree::integer,
  (ARRAY['C1', 'C2', 'C3', 'D1', 'D2', 'D3'])[o.symmetry + 1] AS symmetry,
  o.orbit_size::integer AS size
FROM orbit o
-- A left join on a key costs nothing unless its column is used.
LEFT JOIN cds_class c ON c.n = o.n AND c.cds_rank = o.cds_rank;

CREATE VIEW atlas.triangulations AS
SELECT
  'T' || t.n || '.' || t.rank AS id,
  t.n::integer,
  t.rank,
  ARRAY(
    SELECT ARRAY[b.low, b.high]::integer[]
    FROM chord_bit b
    WHERE b.n = t.n
      AND (t.chords_0 & b.mask_0) | (t.chords_1 & b.mask_1) | (t.chords_2 & b.mask_2) <> 0
    ORDER BY b.low, b.high
  ) AS chords,
  c.label AS cds,
  t.ears::integer,
  t.max_degree::integer,
  t.height::integer,
  (ARRAY['C1', 'C2', 'C3', 'D1', 'D2', 'D3'])[t.symmetry + 1] AS symmetry,
  'O' || t.n || '.' || t.orbit_rank AS orbit_id,
  t.orbit_rank,
  t.orbit_size::integer
FROM triangulation t
LEFT JOIN cds_class c ON c.n = t.n AND c.cds_rank = t.cds_rank;

CREATE VIEW atlas.triangulation_chords AS
SELECT 'T' || t.n || '.' || t.rank AS triangulation_id, t.n::integer, t.rank, b.low::integer, b.high::integer
FROM triangulation t
JOIN chord_bit b
  ON b.n = t.n
  AND (t.chords_0 & b.mask_0) | (t.chords_1 & b.mask_1) | (t.chords_2 & b.mask_2) <> 0;

CREATE VIEW atlas.saved_polygons AS
SELECT 'P' || id AS id, name, n::integer, xs, ys
FROM saved_polygon;
