# geograde as separate processes, on PostgreSQL and Redis. See docs/operations.md.

x-geograde: &geograde
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  environment:
    DATABASE_URL: postgres://geograde:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a long string of letters and digits}@postgres/geograde
    REDIS_URL: redis://redis
    PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:3000}
    TRUST_PROXY: ${TRUST_PROXY:-}
    METRICS_TOKEN: ${METRICS_TOKEN:-}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  api:
    <<: *geograde
    command: api
    ports: ['127.0.0.1:3000:3000']

  worker:
    <<: *geograde
    command: worker --port 3000

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    # Statements and row details would put students' answers in the log.
    command: postgres -c log_min_error_statement=panic -c log_error_verbosity=terse
    environment:
      POSTGRES_USER: geograde
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username geograde
      interval: 2s
      retries: 30

  # The queues hold nothing that the database does not, so Redis keeps no files.
  redis:
    image: redis:7
    restart: unless-stopped
    command: ['redis-server', '--save', '', '--maxmemory-policy', 'noeviction']

volumes:
  postgres:
