FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN node scripts/prepare.js && npm ci --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
# Owned by the user who runs it, so that the embedded PostgreSQL's libraries can be linked in place.
COPY --from=build --chown=node:node /app/node_modules node_modules
COPY --from=build /app/package.json ./
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/templates templates
RUN ln -s /app/bin/geograde.js /usr/local/bin/geograde && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
EXPOSE 3000
HEALTHCHECK --interval=15s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["geograde"]
CMD ["serve"]
