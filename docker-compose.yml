# Set SIMPANG_PASSWORD and POSTGRES_PASSWORD in a file named .env, then: docker compose up -d --build --scale worker=2
name: simpang

x-simpang: &simpang
  build: .
  platform: linux/amd64
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    - data:/data

x-settings: &settings
  SIMPANG_DATABASE: Host=database;Database=simpang;Username=simpang;GSS Encryption Mode=Disable
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}

services:
  web:
    <<: *simpang
    command: ["serve", "--urls", "http://*:8080", "--no-video"]
    environment:
      <<: *settings
      SIMPANG_PASSWORD: ${SIMPANG_PASSWORD:?Set SIMPANG_PASSWORD in .env}
      SIMPANG_HOSTS: ${SIMPANG_HOSTS:-}
    ports:
      - "${SIMPANG_LISTEN:-127.0.0.1:5080}:8080"
    healthcheck:
      test: ["CMD", "curl", "-fsS", "http://localhost:8080/healthz"]
      interval: 15s
      start_period: 60s
    depends_on:
      database:
        condition: service_healthy

  worker:
    <<: *simpang
    command: ["worker", "--alive-file", "/tmp/alive"]
    environment: *settings
    healthcheck:
      test: ["CMD-SHELL", "find /tmp/alive -mmin -1 | grep -q ."]
      interval: 15s
      start_period: 60s
    depends_on:
      web:
        condition: service_healthy

  database:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: simpang
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "simpang"]
      interval: 5s
      retries: 12

volumes:
  data:
  database:
