# POSTGRES_PASSWORD=... ATLAS_TOKEN=... docker compose up --scale worker=3

x-atlas: &atlas
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 25s
  depends_on:
    database:
      condition: service_healthy
  environment:
    DATABASE_URL: postgresql://chordal_atlas:${POSTGRES_PASSWORD:-atlas}@database:5432/chordal_atlas
    ATLAS_TOKEN: ${ATLAS_TOKEN:-}
    ATLAS_CORS_ORIGINS: ${ATLAS_CORS_ORIGINS:-}

services:
  database:
    image: postgres:18
    restart: unless-stopped
    # Parallel queries keep their hash tables in shared memory.
    shm_size: 1gb
    command: [postgres, -c, shared_buffers=256MB]
    environment:
      POSTGRES_USER: chordal_atlas
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-atlas}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=chordal_atlas]
      interval: 2s
      retries: 30

  api:
    <<: *atlas
    command: [serve]
    ports:
      - 127.0.0.1:4000:4000
    healthcheck:
      test:
        [
          CMD,
          node,
          -e,
          "fetch('http://127.0.0.1:4000/health').then((r) => process.exit(r.ok ? 0 : 1))",
        ]
      interval: 10s

  worker:
    <<: *atlas
    command: [worker]

volumes:
  database:
