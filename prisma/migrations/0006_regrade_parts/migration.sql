CREATE TABLE "RegradePart" (
  "regradeId" uuid NOT NULL REFERENCES "Regrade" ON DELETE CASCADE,
  "after" uuid NOT NULL,
  "through" uuid NOT NULL,
  PRIMARY KEY ("regradeId", "through")
);

INSERT INTO "RegradePart"
SELECT "id", coalesce("lastMemberId", '00000000-0000-0000-0000-000000000000'), 'ffffffff-ffff-ffff-ffff-ffffffffffff'
FROM "Regrade" WHERE "status" IN ('previewing', 'applying');

ALTER TABLE "Regrade" DROP COLUMN "lastMemberId";
