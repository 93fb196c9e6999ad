CREATE TYPE "Role" AS ENUM ('instructor', 'ta', 'student');
CREATE TYPE "Counting" AS ENUM ('best', 'last');

CREATE TABLE "Setting" (
  "key" text PRIMARY KEY,
  "value" text NOT NULL
);
-- Two random UUIDs give 244 bits from the server's strong generator, with no extension.
INSERT INTO "Setting" VALUES ('secret', replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', ''));

CREATE TABLE "Account" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "email" text NOT NULL UNIQUE,
  "name" text NOT NULL,
  "passwordHash" text,
  "admin" boolean NOT NULL DEFAULT false,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE "Course" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "title" text NOT NULL,
  "timeZone" text NOT NULL DEFAULT 'UTC',
  "createdAt" timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE "Member" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "courseId" uuid NOT NULL REFERENCES "Course",
  "accountId" uuid REFERENCES "Account",
  "name" text NOT NULL,
  "email" text,
  "studentNumber" text,
  "role" "Role" NOT NULL,
  "active" boolean NOT NULL DEFAULT true,
  "testUser" boolean NOT NULL DEFAULT false,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE ("courseId", "email"),
  UNIQUE ("accountId", "courseId")
);
CREATE INDEX ON "Member" ("courseId", "name", "id");

CREATE TABLE "Token" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "hash" text NOT NULL UNIQUE,
  "kind" text NOT NULL,
  "admin" boolean NOT NULL DEFAULT false,
  "memberId" uuid REFERENCES "Member" ON DELETE CASCADE,
  "accountId" uuid REFERENCES "Account" ON DELETE CASCADE,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "expiresAt" timestamptz(3),
  "revokedAt" timestamptz(3)
);
CREATE INDEX ON "Token" ("memberId");
CREATE INDEX ON "Token" ("accountId");

CREATE TABLE "CourseTemplate" (
  "courseId" uuid NOT NULL REFERENCES "Course",
  "templateId" text NOT NULL,
  "version" integer NOT NULL,
  "definition" json NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY ("courseId", "templateId", "version")
);

CREATE TABLE "Assignment" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "courseId" uuid NOT NULL REFERENCES "Course",
  "title" text NOT NULL,
  "instructions" text NOT NULL DEFAULT '',
  "published" boolean NOT NULL DEFAULT false,
  "practice" boolean NOT NULL DEFAULT false,
  "opensAt" timestamptz(3),
  "dueAt" timestamptz(3),
  "closesAt" timestamptz(3),
  "lateCredit" double precision NOT NULL DEFAULT 1,
  "attempts" integer,
  "counting" "Counting" NOT NULL DEFAULT 'best',
  "feedback" text NOT NULL DEFAULT 'immediate',
  "solutions" text NOT NULL DEFAULT 'after-close',
  "createdAt" timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX ON "Assignment" ("courseId");

CREATE TABLE "Problem" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "assignmentId" uuid NOT NULL REFERENCES "Assignment" ON DELETE CASCADE,
  "position" integer NOT NULL,
  "points" double precision NOT NULL,
  "definition" json NOT NULL,
  "revision" integer NOT NULL DEFAULT 1
);
CREATE INDEX ON "Problem" ("assignmentId");

CREATE TABLE "Extension" (
  "assignmentId" uuid NOT NULL REFERENCES "Assignment" ON DELETE CASCADE,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "dueAt" timestamptz(3),
  "closesAt" timestamptz(3),
  "extraAttempts" integer NOT NULL DEFAULT 0,
  "lmsDueAt" timestamptz(3),
  PRIMARY KEY ("assignmentId", "memberId")
);

CREATE TABLE "Variant" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "problemId" uuid NOT NULL REFERENCES "Problem" ON DELETE CASCADE,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "serial" integer NOT NULL DEFAULT 0,
  "templateId" text NOT NULL,
  "templateVersion" integer NOT NULL,
  "problemRevision" integer NOT NULL,
  "wall" json NOT NULL,
  "statement" text NOT NULL,
  "ask" text[] NOT NULL,
  "reference" json,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE ("problemId", "memberId", "serial")
);
CREATE INDEX ON "Variant" ("memberId");

CREATE TABLE "Draft" (
  "variantId" uuid PRIMARY KEY REFERENCES "Variant" ON DELETE CASCADE,
  "answers" json NOT NULL
);

-- Free space on each page lets a submission update its row without touching the indexes.
CREATE TABLE "Standing" (
  "variantId" uuid PRIMARY KEY REFERENCES "Variant" ON DELETE CASCADE,
  "courseId" uuid NOT NULL,
  "assignmentId" uuid NOT NULL,
  "problemId" uuid NOT NULL,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "revision" integer NOT NULL DEFAULT 0,
  "attempts" integer NOT NULL DEFAULT 0,
  "score" double precision,
  "late" boolean NOT NULL DEFAULT false,
  "submittedAt" timestamptz(3),
  "marks" text[] NOT NULL DEFAULT '{}',
  "firstMarks" text[] NOT NULL DEFAULT '{}',
  "mistakes" text[] NOT NULL DEFAULT '{}',
  "pendingSince" timestamptz(3),
  "owed" boolean NOT NULL DEFAULT true,
  "tries" integer NOT NULL DEFAULT 0,
  "retryAt" timestamptz(3),
  "failure" text
) WITH (fillfactor = 80);
CREATE INDEX ON "Standing" ("assignmentId", "memberId");
CREATE INDEX ON "Standing" ("memberId");
CREATE INDEX "Standing_owed" ON "Standing" ("pendingSince") WHERE "owed";

CREATE TABLE "Submission" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "variantId" uuid NOT NULL REFERENCES "Variant",
  "attempt" integer NOT NULL,
  "answers" json NOT NULL,
  "receivedAt" timestamptz(3) NOT NULL,
  "idempotencyKey" text,
  UNIQUE ("variantId", "attempt")
);

CREATE TABLE "GradingEvent" (
  "id" bigserial PRIMARY KEY,
  "courseId" uuid NOT NULL,
  "assignmentId" uuid NOT NULL,
  "memberId" uuid NOT NULL,
  "variantId" uuid NOT NULL,
  "submissionId" uuid NOT NULL REFERENCES "Submission",
  "kind" text NOT NULL,
  "at" timestamptz(3) NOT NULL DEFAULT now(),
  "actorId" uuid,
  "actorName" text,
  "reason" text,
  "stepId" text,
  "share" double precision,
  "waiveLate" boolean,
  "before" double precision,
  "after" double precision NOT NULL,
  "lateWaived" boolean NOT NULL DEFAULT false,
  "marks" text[] NOT NULL,
  "mistakes" text[] NOT NULL,
  "graderVersion" text,
  "steps" json
);
CREATE INDEX ON "GradingEvent" ("submissionId", "id");
CREATE INDEX ON "GradingEvent" ("courseId", "id");
CREATE INDEX ON "GradingEvent" ("memberId", "id");

-- Erasing a student is the one exception: its transaction runs SET LOCAL geograde.erasing = 'on'.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND current_setting('geograde.erasing', true) = 'on' THEN RETURN OLD; END IF;
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON "Submission" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON "GradingEvent" FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- A student's total for a graded assignment, as the page, the gradebook and the LMS show it.
-- "points" is null until something is graded.
CREATE VIEW "AssignmentScore" AS
SELECT s."assignmentId", s."memberId",
       sum(s."score" * p."points") AS "points",
       max(s."submittedAt") AS "submittedAt",
       bool_or(s."late") AS "late",
       bool_or(s."pendingSince" IS NOT NULL) AS "pending"
FROM "Standing" s
JOIN "Problem" p ON p."id" = s."problemId"
JOIN "Assignment" a ON a."id" = s."assignmentId" AND NOT a."practice"
GROUP BY s."assignmentId", s."memberId";
