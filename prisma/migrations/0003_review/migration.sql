CREATE TYPE "AppealStatus" AS ENUM ('open', 'accepted', 'declined');
CREATE TYPE "RegradeStatus" AS ENUM ('previewing', 'previewed', 'applying', 'applied');

CREATE TABLE "Appeal" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "courseId" uuid NOT NULL REFERENCES "Course" ON DELETE CASCADE,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "variantId" uuid NOT NULL REFERENCES "Variant" ON DELETE CASCADE,
  "submissionId" uuid NOT NULL REFERENCES "Submission" ON DELETE CASCADE,
  "stepId" text NOT NULL,
  "message" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "status" "AppealStatus" NOT NULL DEFAULT 'open',
  "reply" text,
  "decidedBy" text,
  "decidedAt" timestamptz(3),
  UNIQUE ("submissionId", "stepId")
);
CREATE INDEX ON "Appeal" ("courseId", "status", "createdAt");
CREATE INDEX ON "Appeal" ("variantId");
CREATE INDEX ON "Appeal" ("memberId");

CREATE TABLE "Regrade" (
  "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  "assignmentId" uuid NOT NULL REFERENCES "Assignment" ON DELETE CASCADE,
  "status" "RegradeStatus" NOT NULL DEFAULT 'previewing',
  "rules" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "actorId" uuid,
  "actorName" text NOT NULL,
  "reason" text,
  "lastMemberId" uuid,
  "total" integer NOT NULL,
  "done" integer NOT NULL DEFAULT 0,
  "changed" integer NOT NULL DEFAULT 0,
  "failed" integer NOT NULL DEFAULT 0,
  "failure" text,
  "retryAt" timestamptz(3),
  "finishedAt" timestamptz(3)
);
CREATE INDEX ON "Regrade" ("assignmentId", "createdAt");
CREATE UNIQUE INDEX "Regrade_unfinished" ON "Regrade" ("assignmentId") WHERE "status" <> 'applied';

CREATE TABLE "RegradeChange" (
  "regradeId" uuid NOT NULL REFERENCES "Regrade" ON DELETE CASCADE,
  "memberId" uuid NOT NULL REFERENCES "Member" ON DELETE CASCADE,
  "before" double precision NOT NULL,
  "after" double precision NOT NULL,
  PRIMARY KEY ("regradeId", "memberId")
);
CREATE INDEX ON "RegradeChange" ("memberId");

-- The grading log is searched in blocks of 8,192 events, newest first: see log-search.ts in the API.
-- These are the words that an event is found by. "K1:correct" also gives "K1:" and ":correct".
CREATE FUNCTION log_terms(id bigint, course uuid, assignment uuid, kind text, marks text[], mistakes text[])
RETURNS text[] LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 1000 AS $$
DECLARE
  terms text[] := ARRAY[(id / 8192)::text || '@' || course::text, assignment::text, 'kind=' || kind] || marks || mistakes;
  mark text;
BEGIN
  FOREACH mark IN ARRAY marks LOOP
    terms := terms || ARRAY[split_part(mark, ':', 1) || ':', ':' || split_part(mark, ':', 2)];
  END LOOP;
  RETURN terms;
END $$;

-- Every block searched reads the list of pending entries, and one submission pays to merge it: keep it short.
CREATE INDEX "GradingEvent_terms" ON "GradingEvent"
  USING gin ((log_terms("id", "courseId", "assignmentId", "kind", "marks", "mistakes") COLLATE "C"))
  WITH (gin_pending_list_limit = 128);
CREATE INDEX "GradingEvent_blocks" ON "GradingEvent" ("courseId", ("id" / 8192), "at");
