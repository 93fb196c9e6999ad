import { createContext, use } from 'react';
import type { CourseView, Me } from '#contracts';

export const MeContext = createContext<Me | null>(null);
export const CourseContext = createContext<CourseView | null>(null);

export function useMe(): Me {
  return use(MeContext)!;
}

/** The course that the address names, with the viewer's role in it. */
export function useCourse(): CourseView {
  return use(CourseContext)!;
}
