# The reward server with its game. With --target api, the API alone. See docs/guides/operations.md.

FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# The page, its files and the API share one origin, whatever .env.production says.
RUN VITE_API_URL=./ VITE_BASE=./ VITE_RES_PATH= npx vite build

FROM node:22-slim AS api
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund && npm cache clean --force
COPY tsconfig.json campaign.json ./
COPY src src
COPY tools/server tools/server
RUN mkdir .data && chown node .data
USER node
ENV HOST=0.0.0.0 PORT=3000
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Not through npm, so that SIGTERM reaches the server.
ENTRYPOINT ["node", "--import", "tsx", "tools/server/main.ts"]
CMD ["--api-only"]

FROM api
COPY --from=build /app/dist dist
CMD ["--site", "dist"]
