# The reward server on PostgreSQL. Its variables go in .env. See docs/guides/operations.md.
services:
  server:
    build: .
    restart: unless-stopped
    # For your HTTPS proxy on this machine.
    ports: ['127.0.0.1:${PORT:-3000}:3000']
    environment:
      DATABASE_URL: postgres://arcade@database/arcade
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      ADMIN_KEY: ${ADMIN_KEY:-}
      JWT_KEY: ${JWT_KEY:-}
      JWKS_URL: ${JWKS_URL:-}
      TRUST_PROXY: ${TRUST_PROXY:-}
      WEBHOOK_URL: ${WEBHOOK_URL:-}
      WEBHOOK_SECRET: ${WEBHOOK_SECRET:-}
      SHOPIFY_WEBHOOK_SECRET: ${SHOPIFY_WEBHOOK_SECRET:-}
      WOOCOMMERCE_WEBHOOK_SECRET: ${WOOCOMMERCE_WEBHOOK_SECRET:-}
      # To make codes in the shop, and to delete withdrawn ones there.
      SHOPIFY_SHOP: ${SHOPIFY_SHOP:-}
      SHOPIFY_CLIENT_ID: ${SHOPIFY_CLIENT_ID:-}
      SHOPIFY_CLIENT_SECRET: ${SHOPIFY_CLIENT_SECRET:-}
      SHOPIFY_ACCESS_TOKEN: ${SHOPIFY_ACCESS_TOKEN:-}
      WOOCOMMERCE_URL: ${WOOCOMMERCE_URL:-}
      WOOCOMMERCE_KEY: ${WOOCOMMERCE_KEY:-}
      WOOCOMMERCE_SECRET: ${WOOCOMMERCE_SECRET:-}
    depends_on:
      database:
        condition: service_healthy
    # Requests in flight get 10 s.
    stop_grace_period: 15s

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: arcade
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: ['data:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, because the first start's temporary server answers on the socket.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=arcade']
      interval: 2s
      retries: 30

volumes:
  data:
