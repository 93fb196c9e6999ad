CREATE TABLE "LtiKey" (
  "kid" text PRIMARY KEY,
  "privateJwk" json NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "retiredAt" timestamptz(3)
);
CREATE UNIQUE INDEX "LtiKey_current" ON "LtiKey" ((true)) WHERE "retiredAt" IS NULL;

CREATE TABLE "LtiPlatform" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "name" text NOT NULL,
  "product" text NOT NULL,
  "issuer" text NOT NULL,
  "clientId" text NOT NULL,
  "deploymentId" text,
  "authUrl" text NOT NULL,
  "tokenUrl" text NOT NULL,
  "jwksUrl" text NOT NULL,
  "audience" text,
  "origins" text[] NOT NULL DEFAULT '{}',
  "enabled" boolean NOT NULL DEFAULT true,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "leaseId" uuid,
  "leasedUntil" timestamptz(3),
  "failures" integer NOT NULL DEFAULT 0,
  "failure" text,
  "pausedUntil" timestamptz(3),
  UNIQUE ("issuer", "clientId", "deploymentId")
);

CREATE TABLE "LtiLogin" (
  "state" text PRIMARY KEY,
  "nonce" text NOT NULL,
  "proofHash" text NOT NULL,
  "issuer" text NOT NULL,
  "clientId" text NOT NULL,
  "deploymentId" text,
  "targetLinkUri" text NOT NULL,
  "storageTarget" text,
  "expiresAt" timestamptz(3) NOT NULL
);
CREATE INDEX ON "LtiLogin" ("expiresAt");

CREATE TABLE "LtiContext" (
  "courseId" uuid PRIMARY KEY REFERENCES "Course" ON DELETE CASCADE,
  "platformId" uuid NOT NULL REFERENCES "LtiPlatform",
  "contextId" text NOT NULL,
  "lineItemsUrl" text,
  "mayAddColumns" boolean NOT NULL DEFAULT false,
  "rosterUrl" text,
  "rosterDueAt" timestamptz(3),
  "rosterSyncedAt" timestamptz(3),
  "rosterFailure" text,
  UNIQUE ("platformId", "contextId")
);
CREATE INDEX "LtiContext_owed" ON "LtiContext" ("platformId", "rosterDueAt") WHERE "rosterDueAt" IS NOT NULL;

CREATE TABLE "LtiUser" (
  "memberId" uuid PRIMARY KEY REFERENCES "Member" ON DELETE CASCADE,
  "courseId" uuid NOT NULL REFERENCES "LtiContext" ON DELETE CASCADE,
  "userId" text NOT NULL,
  "role" "Role" NOT NULL,
  "left" boolean NOT NULL DEFAULT false,
  "seenAt" timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE ("courseId", "userId")
);

CREATE TABLE "LtiLink" (
  "courseId" uuid NOT NULL REFERENCES "LtiContext" ON DELETE CASCADE,
  "linkId" text NOT NULL,
  "assignmentId" uuid REFERENCES "Assignment" ON DELETE CASCADE,
  "dated" boolean NOT NULL DEFAULT false,
  "dueAt" timestamptz(3),
  PRIMARY KEY ("courseId", "linkId")
);

-- The origin has no foreign key: its copies outlive it, and the LMS goes on naming it.
CREATE TABLE "LtiCopy" (
  "courseId" uuid NOT NULL REFERENCES "LtiContext" ON DELETE CASCADE,
  "originId" uuid NOT NULL,
  "assignmentId" uuid NOT NULL REFERENCES "Assignment" ON DELETE CASCADE,
  PRIMARY KEY ("courseId", "originId")
);

CREATE TABLE "LtiColumn" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "assignmentId" uuid NOT NULL REFERENCES "Assignment" ON DELETE CASCADE,
  "linkId" text NOT NULL,
  "label" text NOT NULL,
  "url" text,
  UNIQUE ("assignmentId", "linkId")
);

CREATE TABLE "LtiScoreChange" (
  "id" bigserial PRIMARY KEY,
  "assignmentId" uuid NOT NULL,
  "memberId" uuid,
  "newWork" boolean NOT NULL DEFAULT false
);
CREATE INDEX ON "LtiScoreChange" ("assignmentId");

CREATE TABLE "LtiScore" (
  "columnId" uuid NOT NULL REFERENCES "LtiColumn" ON DELETE CASCADE,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "platformId" uuid NOT NULL,
  "version" integer NOT NULL DEFAULT 1,
  "state" text NOT NULL DEFAULT 'waiting',
  "dueAt" timestamptz(3) DEFAULT now(),
  "newWork" boolean NOT NULL DEFAULT true,
  "tries" integer NOT NULL DEFAULT 0,
  "failure" text,
  "postedAt" timestamptz(3),
  "sentAt" timestamptz(3),
  "sentPoints" double precision,
  "sentMaximum" double precision,
  "sentSubmittedAt" timestamptz(3),
  PRIMARY KEY ("columnId", "memberId")
);
CREATE INDEX ON "LtiScore" ("memberId");
CREATE INDEX "LtiScore_owed" ON "LtiScore" ("platformId", "dueAt") WHERE "dueAt" IS NOT NULL;

-- Whatever can move a total, or release it, notes that in its own transaction. A note is a plain insert, so
-- graders never wait for each other or for the worker; a course with no LMS pays one look-up in an index.
CREATE FUNCTION note_new_score() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "LtiContext" WHERE "courseId" = NEW."courseId") THEN
    INSERT INTO "LtiScoreChange" ("assignmentId", "memberId", "newWork")
    VALUES (NEW."assignmentId", NEW."memberId", NEW."attempts" > OLD."attempts" OR OLD."pendingSince" IS NOT NULL);
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER owe_lms AFTER UPDATE ON "Standing" FOR EACH ROW
  WHEN (NEW."score" IS DISTINCT FROM OLD."score") EXECUTE FUNCTION note_new_score();

-- The argument names the row's column that holds the assignment's id.
CREATE FUNCTION note_new_terms() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE changed jsonb := to_jsonb(coalesce(NEW, OLD));
BEGIN
  INSERT INTO "LtiScoreChange" ("assignmentId", "memberId")
  SELECT a."id", (changed ->> 'memberId')::uuid
  FROM "Assignment" a JOIN "LtiContext" USING ("courseId") WHERE a."id" = (changed ->> TG_ARGV[0])::uuid;
  RETURN NULL;
END $$;
CREATE TRIGGER owe_lms AFTER UPDATE OF "feedback", "dueAt", "closesAt" ON "Assignment"
  FOR EACH ROW EXECUTE FUNCTION note_new_terms('id');
CREATE TRIGGER owe_lms AFTER INSERT OR DELETE OR UPDATE OF "points" ON "Problem"
  FOR EACH ROW EXECUTE FUNCTION note_new_terms('assignmentId');
CREATE TRIGGER owe_lms AFTER INSERT OR DELETE OR UPDATE ON "Extension"
  FOR EACH ROW EXECUTE FUNCTION note_new_terms('assignmentId');
CREATE TRIGGER owe_lms AFTER INSERT ON "LtiColumn"
  FOR EACH ROW EXECUTE FUNCTION note_new_terms('assignmentId');

-- A student who comes back is owed what the LMS refused while they were away.
CREATE FUNCTION note_new_student() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "LtiScoreChange" ("assignmentId", "memberId")
  SELECT DISTINCT "assignmentId", "memberId" FROM "Standing" JOIN "LtiUser" USING ("memberId") WHERE "memberId" = NEW."id";
  RETURN NULL;
END $$;
CREATE TRIGGER owe_lms AFTER UPDATE ON "Member" FOR EACH ROW
  WHEN (NEW."active" AND NEW."role" = 'student' AND NOT (OLD."active" AND OLD."role" = 'student'))
  EXECUTE FUNCTION note_new_student();
