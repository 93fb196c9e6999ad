import type { MemberView } from '#contracts';

export const ROLE_NAMES: Record<MemberView['role'], string> = {
  student: 'Student',
  ta: 'Teaching assistant',
  instructor: 'Instructor',
};
