x-odoo: &odoo
  build:
    context: ..
    dockerfile: docker/Dockerfile
  volumes:
    - attachments:/var/lib/odoo

x-connection: &connection
  PGHOST: database
  PGDATABASE: risk_management
  PGUSER: odoo
  PGPASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: postgres
      POSTGRES_USER: odoo
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which stays closed while the image sets up a new cluster.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=odoo", "--dbname=postgres"]
      interval: 5s
      retries: 20

  setup:
    <<: *odoo
    command: ["risk-management-setup"]
    environment:
      <<: *connection
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:?Set ADMIN_PASSWORD}
    depends_on:
      database:
        condition: service_healthy

  odoo:
    <<: *odoo
    restart: unless-stopped
    environment:
      <<: *connection
      # Odoo then believes the X-Forwarded-* headers, so keep the port below on loopback.
      ODOO_PROXY_MODE: "True"
    ports:
      - "127.0.0.1:8069:8069"
    depends_on:
      setup:
        condition: service_completed_successfully
    healthcheck:
      test:
        - CMD
        - python3
        - -c
        - import urllib.request; urllib.request.urlopen('http://127.0.0.1:8069/web/health?db_server_status=1')
      interval: 30s
      start_period: 60s

volumes:
  attachments:
  database:
