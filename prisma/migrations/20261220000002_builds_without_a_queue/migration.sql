CREATE TABLE build_attempt (
  build integer REFERENCES catalogue (build) ON DELETE CASCADE ON UPDATE CASCADE,
  name text,
  count integer NOT NULL,
  PRIMARY KEY (build, name)
);

-- Builds go on from build_step. The queue's schema may serve another application, so only our jobs go.
DO $$ BEGIN
  IF (SELECT is_called FROM catalogue_build_seq) THEN
    DELETE FROM graphile_worker._private_jobs AS job USING graphile_worker._private_tasks AS task
    WHERE task.id = job.task_id AND task.identifier = 'build_step'
      AND job.payload::jsonb ?& ARRAY['n', 'build', 'step']
      AND job.payload ->> 'step' ~ '^(load \d+-\d+|index \w+|publish)$';
  END IF;
EXCEPTION WHEN undefined_table OR invalid_schema_name OR insufficient_privilege THEN NULL;
END $$;

-- The tables of a dropped catalogue can stay attached until their readers have gone.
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
  o.orbit_size::integer AS size
FROM orbit o
-- A left join on a key costs nothing unless its column is used.
LEFT JOIN cds_class c ON c.n = o.n AND c.cds_rank = o.cds_rank
WHERE o.n = ANY (ARRAY(SELECT n FROM catalogue WHERE state = 'STORED'));

CREATE OR REPLACE VIEW atlas.triangulations AS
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
LEFT JOIN cds_class c ON c.n = t.n AND c.cds_rank = t.cds_rank
WHERE t.n = ANY (ARRAY(SELECT n FROM catalogue WHERE state = 'STORED'));

CREATE OR REPLACE VIEW atlas.triangulation_chords AS
SELECT 'T' || t.n || '.' || t.rank AS triangulation_id, t.n::integer, t.rank, b.low::integer, b.high::integer
FROM triangulation t
JOIN chord_bit b
  ON b.n = t.n
  AND (t.chords_0 & b.mask_0) | (t.chords_1 & b.mask_1) | (t.chords_2 & b.mask_2) <> 0
WHERE t.n = ANY (ARRAY(SELECT n FROM catalogue WHERE state = 'STORED'));

-- The views show n as an integer, which partition pruning does not see through. This check does.
DO $$ DECLARE size integer; name text; BEGIN
  FOR size IN SELECT n FROM catalogue WHERE state <> 'FAILED' LOOP
    FOREACH name IN ARRAY ARRAY['orbit', 'triangulation'] LOOP
      EXECUTE format('ALTER TABLE atlas_partitions.%s_%s ADD CHECK (n::integer = %s)', name, size, size);
    END LOOP;
  END LOOP;
END $$;
