FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma prisma
COPY --from=build /app/dist dist
ENV NODE_ENV=production HOST=0.0.0.0
# The embedded database, where no DATABASE_URL is given.
RUN mkdir -p /home/node/.local/share/chordal-atlas && chown -R node:node /home/node/.local
VOLUME /home/node/.local/share/chordal-atlas
USER node
EXPOSE 4000
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve"]
