CREATE TABLE "PasswordGuess" (
  "key" text PRIMARY KEY,
  "count" integer NOT NULL,
  "since" timestamptz(3) NOT NULL
);
