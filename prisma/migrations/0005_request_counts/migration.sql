-- Unlogged: a crash empties it, which at worst gives a caller a fresh minute.
CREATE UNLOGGED TABLE "RequestCount" (
  "key" text PRIMARY KEY,
  "minute" integer NOT NULL,
  "count" integer NOT NULL
);
